package dev.restock.smoothing;

/**
 * An item's demand in a period without season or event.
 *
 * @param near for the next periods; above 0
 * @param far for later ones
 * @param sampleSize how many independent periods it is worth
 * @param priorVariance the relative variance of a level that is only guessed; else 0
 */
record Level(double near, double far, double sampleSize, double priorVariance) {}
