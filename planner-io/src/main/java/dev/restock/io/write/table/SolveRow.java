package dev.restock.io.write.table;

import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Simulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code solve} or {@code simulate}.
 *
 * @param result the policy, or the reason for none
 * @param varied the number or text of each swept field; empty without a sweep
 * @param comparison with another demand model, if one was asked for
 * @param explanation if one was asked for
 * @param simulation if one was asked for
 */
public record SolveRow(
        Result result,
        List<Object> varied,
        @Nullable Comparison comparison,
        @Nullable Explanation explanation,
        @Nullable Simulation simulation) {

    /** Returns a row with nothing but its result. */
    public static SolveRow of(Result result, List<Object> varied) {
        return new SolveRow(result, varied, null, null, null);
    }
}
