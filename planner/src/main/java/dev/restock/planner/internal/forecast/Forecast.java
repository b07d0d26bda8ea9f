package dev.restock.planner.internal.forecast;

/**
 * Coming demand a period.
 *
 * @param mean above 0
 * @param standardDeviation such that independent periods add up to the real error over the lead time
 * @param knownPeriods how many periods of history it rests on
 * @param idlePeriods known periods since the last sale
 * @param dormant whether that silence is too long to be chance
 */
public record Forecast(double mean, double standardDeviation, int knownPeriods, int idlePeriods, boolean dormant) {}
