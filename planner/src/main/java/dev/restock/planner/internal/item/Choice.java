package dev.restock.planner.internal.item;

import org.jspecify.annotations.Nullable;

/**
 * The decisions that a search settled on.
 *
 * @param total the cost a year; infinite if they miss a target
 */
public record Choice(Tier tier, double lot, double reorderPoint, double leadTimeDays, double total) {
    public boolean isFeasible() {
        return total < Double.POSITIVE_INFINITY;
    }

    /** Returns the cheaper; on a tie the first, so that a longer lead time or a smaller lot is kept. */
    public static Choice cheaper(@Nullable Choice first, Choice second) {
        return first == null || second.total < first.total ? second : first;
    }
}
