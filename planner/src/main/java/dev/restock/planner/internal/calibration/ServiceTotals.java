package dev.restock.planner.internal.calibration;

/**
 * Service in a replay, in units or in order cycles, weighted by recency and by how many items one stands for.
 *
 * @param demand that came
 * @param unmet of that
 * @param forecast demand that was expected
 * @param expectedUnmet of that
 */
public record ServiceTotals(double demand, double unmet, double forecast, double expectedUnmet) {
    public static final ServiceTotals NONE = new ServiceTotals(0, 0, 0, 0);

    /** A replay without any shortage counts as this share of the expected, so that its logarithm is finite. */
    private static final double LEAST_RATIO = 0.05;

    public ServiceTotals plus(ServiceTotals other) {
        return new ServiceTotals(
                demand + other.demand,
                unmet + other.unmet,
                forecast + other.forecast,
                expectedUnmet + other.expectedUnmet);
    }

    public boolean isTelling() {
        return demand > 0 && expectedUnmet > 0;
    }

    public double delivered() {
        return 1 - unmet / demand;
    }

    public double promised() {
        return 1 - expectedUnmet / forecast;
    }

    /** Returns the logarithm of the share that was short over the share expected; 0 if the replay cannot tell. */
    public double logGap() {
        return isTelling() ? Math.log(Math.max(LEAST_RATIO, unmet / demand / (expectedUnmet / forecast))) : 0;
    }
}
