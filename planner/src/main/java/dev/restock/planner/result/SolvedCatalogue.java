package dev.restock.planner.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Items with known demand, solved together for one goal.
 *
 * @param results in the order of the items
 * @param allocation null if no item has a policy
 * @param summary sentences on the allocation
 */
public record SolvedCatalogue(
        List<Result> results, @Nullable Allocation allocation, List<String> summary) {}
