package dev.restock.planner.internal.catalogue;

/**
 * What calibration found.
 *
 * @param spread the factor on every forecast's standard deviation
 * @param description for the user
 */
record Adjustment(double spread, String description) {
    static Adjustment none(String why) {
        return new Adjustment(1, "Calibration: " + why + ".");
    }
}
