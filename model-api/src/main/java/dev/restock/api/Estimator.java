package dev.restock.api;

/** Fits a mixture of two normal distributions to a sample. */
public interface Estimator extends Plugin {
    /** Whether the components share one variance. */
    enum Variances {
        /** One variance for both, as in the inventory model. */
        COMMON,
        /** A variance each. */
        SEPARATE
    }

    /** Returns the fit of one or more finite numbers. The same sample always gives the same fit. */
    MixtureFit fit(double[] sample, Variances variances);

    /**
     * Returns the best fit with two components, even where one would do. The default returns {@link #fit}, which may
     * have one component and a note that says why.
     */
    default MixtureFit fitTwoComponents(double[] sample, Variances variances) {
        return fit(sample, variances);
    }
}
