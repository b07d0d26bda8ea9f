package dev.restock.families;

import java.util.Arrays;

/** The distinct values of a sample, ascending, and the share of each. */
final class FrequencyTable {
    private final double[] values;
    private final double[] shares;
    private final double mean;
    private final double variance;

    private FrequencyTable(double[] values, double[] shares) {
        this.values = values;
        this.shares = shares;
        double first = 0;
        for (int i = 0; i < values.length; i++) {
            first += shares[i] * values[i];
        }
        double second = 0;
        for (int i = 0; i < values.length; i++) {
            second += shares[i] * (values[i] - first) * (values[i] - first);
        }
        this.mean = first;
        this.variance = second;
    }

    static FrequencyTable of(double[] sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double[] shares = new double[sorted.length];
        int distinct = 0;
        for (double value : sorted) {
            if (distinct == 0 || value > sorted[distinct - 1]) {
                sorted[distinct++] = value;
            }
            shares[distinct - 1] += 1.0 / sorted.length;
        }
        return new FrequencyTable(Arrays.copyOf(sorted, distinct), Arrays.copyOf(shares, distinct));
    }

    int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    double share(int index) {
        return shares[index];
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    /** Returns the standard deviation over the mean. */
    double variation() {
        return Math.sqrt(variance) / mean;
    }

    boolean isWhole() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    FrequencyTable toPower(double power) {
        return new FrequencyTable(
                Arrays.stream(values).map(value -> Math.pow(value, power)).toArray(), shares);
    }

    FrequencyTable withMean(double wanted) {
        double factor = wanted / mean;
        return Math.abs(factor - 1) < 1e-12
                ? this
                : new FrequencyTable(
                        Arrays.stream(values).map(value -> value * factor).toArray(), shares);
    }
}
