package dev.restock.api;

/** The form of one item's demand, free of level and spread. */
@FunctionalInterface
public interface DemandShape {
    /**
     * Returns demand of this form with the given mean a period, and as near the given standard deviation as the form
     * allows. Both are above 0; for a mixture the standard deviation is that of the whole.
     */
    Demand scaledTo(double mean, double standardDeviation);
}
