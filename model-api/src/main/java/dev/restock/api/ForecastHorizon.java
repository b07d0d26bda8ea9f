package dev.restock.api;

/**
 * What a forecast has to cover, in periods.
 *
 * @param protectionPeriods the protection interval: lead time plus review period
 * @param inUse how long the plan will be followed; 1 or more
 */
public record ForecastHorizon(double protectionPeriods, int inUse) {
    /** Returns the protection interval in whole periods. */
    public int window() {
        return (int) Math.max(1, Math.round(protectionPeriods));
    }

    /** Returns how many periods to forecast. */
    public int reach() {
        return window() + inUse;
    }
}
