package dev.restock.planner.result;

import dev.restock.planner.history.ItemHistory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of a plan.
 *
 * @param result its policy, or the reason for none
 * @param history the sales behind it
 * @param unitCost the price of a unit in its lot, where known
 * @param abcClass A, B or C by share of the catalogue's demand; null without a policy
 * @param pattern null for an item that never sold
 * @param modelReason why its demand model was chosen; may be empty
 * @param adjustment calibration's factor for the spread of its demand; 1 for none
 * @param attention why a buyer should look at this item, in a few words each; often empty
 */
public record PlannedItem(
        Result result,
        ItemHistory history,
        @Nullable Double unitCost,
        @Nullable String abcClass,
        @Nullable DemandPattern pattern,
        String modelReason,
        double adjustment,
        List<String> attention) {}
