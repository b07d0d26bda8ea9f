package dev.restock.smoothing;

/**
 * How wrong an item's past forecasts were, the recent ones counting more.
 *
 * @param level its level now
 * @param usual its mean over the same periods
 * @param dispersion the variance of one period's error over the level
 * @param sales how many periods with a sale that rests on
 * @param drift the further variance of an error over the whole exposure, relative to the square of the mean: what a
 *     level that moves, or a season that differs, adds
 * @param windows how many independent exposures that rests on
 */
record ForecastErrors(double level, double usual, double dispersion, double sales, double drift, double windows) {}
