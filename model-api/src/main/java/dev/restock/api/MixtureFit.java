package dev.restock.api;

import org.jspecify.annotations.Nullable;

/**
 * A fitted mixture of two normal distributions. A fit that fell back to one component has weight 1, the same figures
 * in both components and a note that says why.
 *
 * @param estimate the maximum-likelihood values, with the lower mean first
 * @param standardErrors their standard errors; null where the information matrix gives none
 * @param logLikelihood null for a sample without spread, like both criteria
 * @param bic the Bayesian information criterion; lower is better
 * @param bicSingle the same for one normal distribution
 * @param converged whether the iteration met its tolerance
 * @param note what a user should know about this fit; may be empty
 */
public record MixtureFit(
        Parameters estimate,
        @Nullable Parameters standardErrors,
        @Nullable Double logLikelihood,
        @Nullable Double bic,
        @Nullable Double bicSingle,
        boolean converged,
        String note) {

    /**
     * One number for each parameter of the mixture.
     *
     * @param weight of the first component
     * @param mean1 the first component's mean
     * @param mean2 the second's
     * @param sd1 the first component's standard deviation
     * @param sd2 the second's
     */
    public record Parameters(double weight, double mean1, double mean2, double sd1, double sd2) {}

    /** Returns the first mean less the second, in pooled standard deviations: the field {@code mixture_separation}. */
    public double separation() {
        double weight = estimate.weight();
        double pooled =
                Math.sqrt(weight * estimate.sd1() * estimate.sd1() + (1 - weight) * estimate.sd2() * estimate.sd2());
        return pooled > 0 ? (estimate.mean1() - estimate.mean2()) / pooled : 0;
    }
}
