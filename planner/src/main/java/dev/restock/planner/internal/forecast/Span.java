package dev.restock.planner.internal.forecast;

/**
 * What a forecast has to cover, in periods.
 *
 * @param exposure lead time plus review period
 * @param inUse how long the plan will be followed; 1 or more
 */
public record Span(double exposure, int inUse) {
    /** Returns the exposure in whole periods. */
    int window() {
        return (int) Math.max(1, Math.round(exposure));
    }

    int reach() {
        return window() + inUse;
    }
}
