package dev.restock.api;

import java.io.Serializable;

/**
 * What a forecast has to cover, in periods.
 *
 * @param protectionPeriods the protection interval: lead time plus review period
 * @param periodsInUse how long the plan will be followed; 1 or more
 */
public record ForecastHorizon(double protectionPeriods, int periodsInUse) implements Serializable {
    /** Returns the number of periods until the last protection interval ends. */
    public int periods() {
        return (int) Math.max(1, Math.ceil(protectionPeriods)) + periodsInUse;
    }
}
