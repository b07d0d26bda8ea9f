package dev.restock.normalmixture;

import dev.restock.api.MixtureShape;
import dev.restock.api.Normal;

/** Solves {@code P(X > r) = q} for a mixture of two normal distributions: step 2 of Algorithm 3.1. */
final class MixtureQuantile {
    private static final int MOST_STEPS = 100;

    /** A step of the fourth order that is this small, against the scale of the bends, leaves about 1e-12. */
    private static final double LAST_STEP = 6e-3;

    /** The lower component moves the root by less than its density over the upper one's; e⁻²⁸ is 7e-13. */
    private static final double NEGLIGIBLE_LOG_RATIO = 28;

    private static final double NARROWEST_BRACKET = 1e-13;

    private MixtureQuantile() {}

    /** Returns r less the mean, in standard deviations of a component. */
    static double solve(MixtureShape shape, double probability) {
        if (shape.isSingle()) {
            return StandardNormal.inverseTail(probability);
        }
        if (probability > 0.5) {
            // Mirrored, so that the tail being matched is the small one.
            return -solve(new MixtureShape(shape.weight(), -shape.separation()), 1 - probability);
        }
        boolean firstIsUpper = shape.separation() > 0;
        double upperWeight = firstIsUpper ? shape.weight() : 1 - shape.weight();
        return Math.min(shape.firstOffset(), shape.secondOffset())
                + aboveLowerMean(upperWeight, Math.abs(shape.separation()), probability);
    }

    /**
     * Starts where one component alone would put the root, which is close whenever the humps are apart, and steps on
     * inside a bracket.
     */
    private static double aboveLowerMean(double upperWeight, double gap, double probability) {
        double lowerWeight = 1 - upperWeight;
        double x;
        double upperTail;
        if (probability < upperWeight) {
            x = gap + StandardNormal.inverseTail(probability / upperWeight);
            upperTail = probability;
            // The binary exponent of a weight is at most its logarithm.
            if (gap * (x - gap / 2) + Math.getExponent(upperWeight) > NEGLIGIBLE_LOG_RATIO) {
                return x;
            }
        } else {
            x = Math.min(
                    gap / 2 + StandardNormal.inverseTail(probability),
                    StandardNormal.inverseTail((probability - upperWeight) / lowerWeight));
            upperTail = upperWeight * Normal.tail(x - gap);
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && high - low > NARROWEST_BRACKET; i++) {
            double tail = lowerWeight * Normal.tail(x) + upperTail;
            double lower = lowerWeight * StandardNormal.density(x) / tail;
            double upper = upperWeight * StandardNormal.density(x - gap) / tail;
            double newton = Math.log(tail / probability) / (lower + upper);
            double next = x + step(newton, lower, x, upper, x - gap);
            if (Math.abs(newton) * (1 + gap) < LAST_STEP) {
                return next;
            }
            if (tail == probability) {
                return x;
            } else if (tail > probability) {
                low = Math.max(low, x);
            } else {
                high = x;
            }
            if (!(next > low && next < Math.min(high, x + 1 + gap))) {
                // Either component alone, with all the weight, brackets the root too.
                double alone = StandardNormal.inverseTail(probability);
                next = (Math.max(low, alone) + Math.min(high, alone + gap)) / 2;
            }
            x = next;
            upperTail = upperWeight * Normal.tail(x - gap);
        }
        return x;
    }

    /**
     * Returns the step to the root of f = ln(tail / q), from the reverted Taylor series of f up to its fourth term. The
     * tail's derivatives are densities times Hermite polynomials, so they cost no further evaluation. Where the series
     * does not converge, this is Newton's step.
     *
     * @param lower the lower component's weighted density over the tail, at its score {@code y}
     * @param upper the same for the upper one, at {@code z}
     */
    private static double step(double newton, double lower, double y, double upper, double z) {
        double hazard = lower + upper;
        double lowerShare = lower / hazard;
        double upperShare = 1 - lowerShare;
        double hermite1 = lowerShare * y + upperShare * z;
        double hermite2 = lowerShare * y * y + upperShare * z * z - 1;
        double hermite3 = lowerShare * y * y * y + upperShare * z * z * z - 3 * hermite1;
        // The n-th derivative of f over n! f′.
        double c2 = (hazard - hermite1) / 2;
        double c3 = (hermite2 + hazard * (2 * hazard - 3 * hermite1)) * (1.0 / 6);
        double c4 =
                (hazard * (4 * hermite2 + 3 * hermite1 * hermite1 + 6 * hazard * (hazard - 2 * hermite1)) - hermite3)
                        * (1.0 / 24);
        double correction = newton * (-c2 + newton * (2 * c2 * c2 - c3 + newton * (5 * c2 * (c3 - c2 * c2) - c4)));
        return Math.abs(correction) < 0.5 ? newton * (1 + correction) : newton;
    }
}
