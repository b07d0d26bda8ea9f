package dev.restock.api;

import java.util.random.RandomGenerator;

/** One item's demand through time. Periods are independent and alike. Implementations are immutable. */
public interface Demand {
    /** Returns the mean a period. */
    double mean();

    /** Returns the standard deviation a period; for a mixture, of the whole. */
    double standardDeviation();

    /**
     * Returns total demand over {@code periods}, which is above 0 and may be any fraction. Mean and variance grow in
     * proportion to it, and the distribution changes without jumps.
     */
    LeadTimeDemand over(double periods);

    /**
     * Returns lead-time demand as the methods {@code published} and {@code optimal} take it. That is {@link #over},
     * except for the paper's two models, which keep one shape at every lead time.
     */
    default LeadTimeDemand overLeadTime(double periods) {
        return over(periods);
    }

    /** Draws total demand over {@code periods}. The default inverts the tail, which is slow but always right. */
    default double sample(double periods, RandomGenerator random) {
        return over(periods).inverseExceedance(1 - random.nextDouble(Double.MIN_NORMAL, 1));
    }

    /** Returns whether demand comes in whole units. */
    default boolean wholeUnits() {
        return false;
    }

    /** Returns whether tails and shortages are worst-case bounds. Such demand cannot be sampled or chosen by fit. */
    default boolean isBound() {
        return false;
    }

    /**
     * Returns whether {@link #overLeadTime} differs between lead times only in mean and standard deviation. The paper's
     * cost is then concave in the lead time, which spares the planner a search.
     */
    default boolean keepsShape() {
        return false;
    }

    /** Returns the safety factors that the method {@code published} tries for a stock-out probability. */
    default SafetyFactors publishedSafetyFactors(double periods, double stockoutProbability) {
        LeadTimeDemand demand = overLeadTime(periods);
        double spread = demand.standardDeviation();
        double factor = spread > 0 ? (demand.inverseExceedance(stockoutProbability) - demand.mean()) / spread : 0;
        return new SafetyFactors(factor, factor);
    }

    /**
     * A range of safety factors; equal ends mean that one.
     *
     * @param least in standard deviations above the mean
     * @param most likewise
     */
    record SafetyFactors(double least, double most) {}
}
