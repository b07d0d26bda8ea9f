package dev.restock.normalmixture;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.MixtureShape;
import java.util.random.RandomGenerator;

/** Each period draws one of two normal distributions. */
record MixtureDemand(double mean, double componentSd, MixtureShape shape) implements Demand {
    /** From here on a sum of periods is taken as one normal distribution. */
    private static final int MOST_PERIODS = 10_000;

    @Override
    public double standardDeviation() {
        return componentSd * shape.spreadRatio();
    }

    @Override
    public boolean keepsShape() {
        return true;
    }

    /** Assumption A2: the paper keeps p and η at every lead time. */
    @Override
    public LeadTimeDemand overLeadTime(double periods) {
        return new TwoComponentMixture(mean * periods, componentSd * Math.sqrt(periods), shape);
    }

    /**
     * Of n whole periods, a binomial number j draw the first component. The sum then has the mean n μ + (j - n p) η σ.
     */
    @Override
    public LeadTimeDemand over(double periods) {
        if (shape.isSingle() || periods > MOST_PERIODS) {
            return new TwoComponentMixture(
                    mean * periods, standardDeviation() * Math.sqrt(periods), new MixtureShape(0, 0));
        }
        int whole = (int) periods;
        double[] counts = binomial(whole);
        TwoPointVariable part = partOfPeriod(periods - whole);
        double[] weights = new double[2 * counts.length];
        double[] means = new double[weights.length];
        for (int firsts = 0; firsts <= whole; firsts++) {
            double centre = mean * periods + gap() * (firsts - whole * shape.weight());
            weights[2 * firsts] = counts[firsts] * part.weight;
            means[2 * firsts] = centre + (1 - part.weight) * part.gap;
            weights[2 * firsts + 1] = counts[firsts] * (1 - part.weight);
            means[2 * firsts + 1] = centre - part.weight * part.gap;
        }
        double root = Math.sqrt(periods);
        return BinomialNormalMixture.of(mean * periods, standardDeviation() * root, componentSd * root, weights, means);
    }

    @Override
    public double sample(double periods, RandomGenerator random) {
        if (shape.isSingle() || periods > MOST_PERIODS) {
            return random.nextGaussian(mean * periods, standardDeviation() * Math.sqrt(periods));
        }
        int whole = (int) periods;
        double total = random.nextGaussian(mean * periods, componentSd * Math.sqrt(periods));
        for (int i = 0; i < whole; i++) {
            total += new TwoPointVariable(shape.weight(), gap()).draw(random);
        }
        return total + partOfPeriod(periods - whole).draw(random);
    }

    private double gap() {
        return shape.separation() * componentSd;
    }

    /** A variable of mean 0 that takes one of two values. */
    private record TwoPointVariable(double weight, double gap) {
        double draw(RandomGenerator random) {
            return gap * (random.nextDouble() < weight ? 1 - weight : -weight);
        }
    }

    /** The two-point variable with a fraction of one period's variance and third moment. */
    private TwoPointVariable partOfPeriod(double fraction) {
        double weight = shape.weight();
        double skew = 1 - 2 * weight;
        double ratio = Math.sqrt(4 * fraction * weight * (1 - weight) + skew * skew);
        return ratio == 0 ? new TwoPointVariable(0, 0) : new TwoPointVariable((1 - skew / ratio) / 2, gap() * ratio);
    }

    /** Built outward from the mode, where nothing underflows. */
    private double[] binomial(int trials) {
        double odds = shape.weight() / (1 - shape.weight());
        double[] weights = new double[trials + 1];
        int mode = Math.min(trials, (int) ((trials + 1) * shape.weight()));
        weights[mode] = 1;
        for (int i = mode; i < trials; i++) {
            weights[i + 1] = weights[i] * odds * (trials - i) / (i + 1);
        }
        for (int i = mode; i > 0; i--) {
            weights[i - 1] = weights[i] / odds * i / (trials - i + 1);
        }
        return weights;
    }
}
