package dev.restock.normalmixture;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A sum of independent two-component periods: a binomial mixture of normals with one standard deviation. */
final class BinomialNormalMixture implements EqualVarianceMixture {
    private static final double NEGLIGIBLE = 1e-17;

    private final double mean;
    private final double standardDeviation;
    private final double componentSd;
    private final double[] weights;
    private final double[] means;

    private BinomialNormalMixture(
            double mean, double standardDeviation, double componentSd, double[] weights, double[] means) {
        this.mean = mean;
        this.standardDeviation = standardDeviation;
        this.componentSd = componentSd;
        this.weights = weights;
        this.means = means;
    }

    /** Takes weights in any proportion, and drops the components that do not matter. */
    static BinomialNormalMixture of(
            double mean, double standardDeviation, double componentSd, double[] weights, double[] means) {
        double total = Arrays.stream(weights).sum();
        int[] kept = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > NEGLIGIBLE * total)
                .toArray();
        return new BinomialNormalMixture(
                mean,
                standardDeviation,
                componentSd,
                Arrays.stream(kept).mapToDouble(i -> weights[i] / total).toArray(),
                Arrays.stream(kept).mapToDouble(i -> means[i]).toArray());
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return standardDeviation;
    }

    @Override
    public double componentSd() {
        return componentSd;
    }

    @Override
    public double exceedance(double level) {
        return Math.min(1, mix(level, StandardNormal::tail));
    }

    @Override
    public double mix(double level, DoubleUnaryOperator ofScore) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * ofScore.applyAsDouble((level - means[i]) / componentSd);
        }
        return sum;
    }
}
