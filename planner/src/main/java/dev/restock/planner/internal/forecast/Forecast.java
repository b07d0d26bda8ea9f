package dev.restock.planner.internal.forecast;

/**
 * Coming demand a period.
 *
 * @param mean above 0
 * @param standardDeviation such that independent periods add up to the real error over the lead time
 * @param widest the most that calibration may make of it
 * @param knownPeriods how many periods of history it rests on
 * @param idlePeriods known periods since the last sale
 * @param dormant whether that silence is too long to be chance
 */
public record Forecast(
        double mean, double standardDeviation, double widest, int knownPeriods, int idlePeriods, boolean dormant) {
    /** Returns the standard deviation under a calibration factor. */
    public double spread(double factor) {
        return Math.min(widest, factor * standardDeviation);
    }

    /** Returns this forecast with the user's own figures. */
    public Forecast replacedBy(double ownMean, double ownSpread, boolean stillDormant) {
        return new Forecast(ownMean, ownSpread, ownSpread, knownPeriods, idlePeriods, stillDormant);
    }
}
