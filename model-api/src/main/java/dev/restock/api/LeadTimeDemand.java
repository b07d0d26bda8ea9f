package dev.restock.api;

/** Demand X over one span of time, in units. Methods take any finite level, negative ones too. */
public interface LeadTimeDemand {
    /** Returns E[X]. */
    double mean();

    /** Returns the standard deviation of X. */
    double standardDeviation();

    /** Returns P(X &gt; level), or its upper bound where only moments are known. */
    double exceedance(double level);

    /** Returns E[(X - level)+], or its tight upper bound where only moments are known. */
    double expectedShortage(double level);

    /** Returns the integral of {@link #expectedShortage} over {@code [from, to]}. The default is numerical. */
    default double shortageIntegral(double from, double to) {
        return TailNumerics.shortageIntegral(this, from, to);
    }

    /** Returns the least level whose {@link #exceedance} is at most {@code probability}, which lies in (0, 1). */
    default double inverseExceedance(double probability) {
        return TailNumerics.inverseExceedance(this, probability);
    }

    /** Returns the safety stock that the method {@code published} charges for at this reorder point. */
    default double publishedSafetyStock(double reorderPoint) {
        return reorderPoint - mean();
    }
}
