package dev.restock.api;

/**
 * Demand by coming period, counted from 0. Demand in period h is {@code mean(h) (1 + e(h)) + noise(h)}. The noise of
 * different periods is independent. The level's error e is a random walk, so it adds up in full over a lead time: the
 * covariance of e(g) and e(h) is the level variance of the earlier one.
 */
public final class DemandForecast {
    private final double[] means;
    private final double[] noiseVariances;
    private final double[] levelVariances;
    private final double[] pastIndices;

    private DemandForecast(double[] means, double[] noiseVariances, double[] levelVariances, double[] pastIndices) {
        this.means = means;
        this.noiseVariances = noiseVariances;
        this.levelVariances = levelVariances;
        this.pastIndices = pastIndices;
    }

    /**
     * Returns a forecast from copies of three arrays of one length.
     *
     * @param means expected demand
     * @param noiseVariances the variance of a period's demand if its mean were known
     * @param levelVariances the variance of the mean's relative error; it never falls from one period to the next
     * @throws IllegalArgumentException if a figure is negative or not finite, or the arrays do not agree
     */
    public static DemandForecast of(double[] means, double[] noiseVariances, double[] levelVariances) {
        if (means.length == 0 || noiseVariances.length != means.length || levelVariances.length != means.length) {
            throw new IllegalArgumentException("A forecast needs three arrays of one length, from 1.");
        }
        for (int period = 1; period < means.length; period++) {
            if (levelVariances[period] < levelVariances[period - 1]) {
                throw new IllegalArgumentException(
                        "levelVariances falls in period " + period + ". Let it stay or rise.");
            }
        }
        return new DemandForecast(
                checked("means", means),
                checked("noiseVariances", noiseVariances),
                checked("levelVariances", levelVariances),
                new double[0]);
    }

    private static double[] checked(String name, double[] figures) {
        for (double figure : figures) {
            if (!(figure >= 0 && figure < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException(name + " holds " + figure + ". Give finite numbers from 0.");
            }
        }
        return figures.clone();
    }

    /**
     * Returns this forecast with what seasons and events multiplied each past period's demand by. The planner takes
     * them out before it chooses a distribution, and does not take an item for dead while it is out of season.
     */
    public DemandForecast withPastIndices(double... indices) {
        return new DemandForecast(means, noiseVariances, levelVariances, checked("indices", indices));
    }

    /** Returns the number of coming periods. */
    public int periods() {
        return means.length;
    }

    /** Returns expected demand. */
    public double mean(int period) {
        return means[period];
    }

    /** Returns the variance of demand if its mean were known. */
    public double noiseVariance(int period) {
        return noiseVariances[period];
    }

    /** Returns the variance of the mean's relative error. */
    public double levelVariance(int period) {
        return levelVariances[period];
    }

    /** Returns the index of a past period, counted from the start of the history; 1 where none was given. */
    public double pastIndex(int period) {
        return period < pastIndices.length ? pastIndices[period] : 1;
    }
}
