package dev.restock.api;

/**
 * Demand by coming period.
 *
 * @param level demand in a usual period
 * @param indices each coming period's demand over that
 * @param dispersion the variance of a period's demand over its mean
 * @param effectiveSampleSize how many independent periods the level is worth
 * @param drift the squared relative error that a moving level adds
 * @param largest the largest period so far
 * @param idlePeriods known periods since the last sale
 * @param obsolete whether that silence is too long to be chance
 * @param baseline the known quantities with the seasons taken out
 * @param outlier a sentence on a period that was capped; else empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record DemandForecast(
        double level,
        double[] indices,
        double dispersion,
        double effectiveSampleSize,
        double drift,
        double largest,
        int idlePeriods,
        boolean obsolete,
        double[] baseline,
        String outlier) {}
