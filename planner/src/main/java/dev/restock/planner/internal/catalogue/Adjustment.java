package dev.restock.planner.internal.catalogue;

import dev.restock.planner.internal.item.Targets;

/**
 * What calibration found.
 *
 * @param spread the factor on every forecast's standard deviation
 * @param allowance the factor on the shortage that a fill-rate target allows, to offset rounding up to whole units
 * @param description for the user
 */
record Adjustment(double spread, double allowance, String description) {
    static Adjustment none(String why) {
        return new Adjustment(1, 1, "Calibration: " + why + ".");
    }

    /** Returns the targets to solve for. */
    Targets applyTo(Targets targets, boolean wholeUnits) {
        return allowance == 1 || !wholeUnits || !targets.limitsShortage()
                ? targets
                : new Targets(
                        targets.stockoutProbability(),
                        Math.max(targets.fillRate() / 2, 1 - allowance * (1 - targets.fillRate())));
    }
}
