package dev.restock.planner.result;

/**
 * The demand that a policy was made for.
 *
 * @param model the plugin's name
 * @param mean a period
 * @param standardDeviation a period: the field {@code demand_sd} where it was given, else that of the whole
 * @param wholeUnits whether lot and reorder point are whole numbers
 */
public record DemandUsed(String model, double mean, double standardDeviation, boolean wholeUnits) {}
