package dev.restock.families;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The regularised upper incomplete gamma function Q(a, z), given z f(z) = z^a e^-z / Γ(a).
 *
 * <p>The loss functions need that factor anyway, and the library would work it out again, Γ(a) included, at several
 * times the cost of the rest. The library still takes the shapes at which these plain expansions lose digits.
 */
final class GammaTail {
    /** Below this shape, Q is so small that 1 - P has lost two digits. */
    private static final double LEAST_SHAPE = 0.01;

    /** The expansions take about 10 √a terms. */
    private static final double MOST_SHAPE = 1000;

    private static final int MOST_TERMS = 1000;
    private static final double EPSILON = 1e-15;

    /** The continued fraction converges slowly up to about this far above the shape. */
    private static final double SERIES_REACH = 2;

    /** A power of two, so that rescaling by it is exact. */
    private static final double RESCALE = 0x1p200;

    private GammaTail() {}

    /** Returns Q(a, z) for z above 0. */
    static double of(double shape, double z, double weightedDensity) {
        if (shape < LEAST_SHAPE || shape > MOST_SHAPE) {
            return RegularizedGamma.Q.value(shape, z);
        }
        if (z < shape + SERIES_REACH) {
            return 1 - weightedDensity * lowerSeries(shape, z);
        }
        return weightedDensity > 0 ? weightedDensity * upperFraction(shape, z) : 0;
    }

    /** P(a, z) = z f(z) Σ z^n / (a (a + 1) ... (a + n)). */
    private static double lowerSeries(double shape, double z) {
        double term = 1 / shape;
        double sum = term;
        double divisor = shape;
        for (int n = 0; n < MOST_TERMS && term > EPSILON * sum; n++) {
            divisor++;
            term *= z / divisor;
            sum += term;
        }
        return sum;
    }

    /**
     * Legendre's continued fraction: Q(a, z) = z f(z) / (z + 1 - a - 1 (1 - a) / (z + 3 - a - 2 (2 - a) / ...)). Its
     * convergents come from the forward recurrence, which needs no division.
     */
    private static double upperFraction(double shape, double z) {
        double partialDenominator = z + 1 - shape;
        double numerator = 1;
        double denominator = partialDenominator;
        double lastNumerator = 0;
        double lastDenominator = 1;
        for (double n = 1; n < MOST_TERMS; n++) {
            double partialNumerator = n * (shape - n);
            partialDenominator += 2;
            double nextNumerator = partialDenominator * numerator + partialNumerator * lastNumerator;
            double nextDenominator = partialDenominator * denominator + partialNumerator * lastDenominator;
            double cross = nextNumerator * denominator;
            if (Math.abs(cross - numerator * nextDenominator) <= EPSILON * Math.abs(cross)) {
                return nextNumerator / nextDenominator;
            }
            lastNumerator = numerator;
            lastDenominator = denominator;
            numerator = nextNumerator;
            denominator = nextDenominator;
            if (Math.abs(denominator) > RESCALE) {
                lastNumerator /= RESCALE;
                lastDenominator /= RESCALE;
                numerator /= RESCALE;
                denominator /= RESCALE;
            }
        }
        return numerator / denominator;
    }
}
