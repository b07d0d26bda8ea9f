package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandForecast;
import dev.restock.api.ForecastHorizon;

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
public record PlanningDemand(
        double mean, double standardDeviation, double widest, int knownPeriods, int idlePeriods, boolean dormant) {
    /** Returns the standard deviation under a calibration factor. */
    public double spread(double factor) {
        return Math.min(widest, factor * standardDeviation);
    }

    /** Returns this forecast with the user's own figures. */
    public PlanningDemand replacedBy(double ownMean, double ownSpread, boolean stillDormant) {
        return new PlanningDemand(ownMean, ownSpread, ownSpread, knownPeriods, idlePeriods, stillDormant);
    }

    /** A season's swing is bounded, so it calls for less stock than chance of the same variance. */
    private static final double SWING_WEIGHT = 0.5;

    /** In multiples of the item's largest period. */
    private static final double LARGEST_BURST = 2;

    static PlanningDemand of(DemandForecast forecast, ForecastHorizon horizon, int known, boolean whole) {
        double[] coming = forecast.indices();
        int window = horizon.window();
        double running = 0;
        for (int t = 0; t < window; t++) {
            running += coming[t];
        }
        double first = 0;
        double second = 0;
        double third = 0;
        for (int t = 0; t < horizon.inUse(); t++) {
            double index = running / window;
            first += index;
            second += index * index;
            third += index * index * index;
            running += coming[t + window] - coming[t];
        }
        double index = second / first;
        double swing = Math.max(0, third / first - index * index);
        double level = forecast.level();
        double mean = level * index;
        double noise = Math.max(forecast.dispersion() * mean, whole ? Math.min(mean, 1) / 2 : 0);
        double levelError = Math.max(noise / forecast.effectiveSampleSize(), forecast.drift() * mean * mean);
        double variance = noise + horizon.protectionPeriods() * (levelError + SWING_WEIGHT * swing * level * level);
        double burst = Math.max(
                LARGEST_BURST * forecast.largest() * Math.max(1, index),
                mean * Math.max(1, horizon.protectionPeriods()));
        return new PlanningDemand(
                mean, Math.sqrt(variance), Math.sqrt(mean * burst), known, forecast.idlePeriods(), forecast.obsolete());
    }
}
