package dev.restock.benchmarks;

import java.util.Arrays;

/** The textbook EM loop for two normals with separate variances, from one start: the sample cut at its median. */
final class PlainEm {
    private static final int MOST_STEPS = 10_000;

    private PlainEm() {}

    /** The weighted count, sum and sum of squares of one component. */
    private static final class ComponentSums {
        private double count;
        private double sum;
        private double squares;

        void add(double value, double weight) {
            count += weight;
            sum += weight * value;
            squares += weight * value * value;
        }

        double mean() {
            return sum / count;
        }

        double variance() {
            return squares / count - mean() * mean();
        }
    }

    /** Returns the log-likelihood once a step adds less than {@code threshold} to it. */
    static double logLikelihood(double[] sample, double threshold) {
        double[] values = sample.clone();
        Arrays.sort(values);
        ComponentSums first = new ComponentSums();
        ComponentSums second = new ComponentSums();
        for (int i = 0; i < values.length; i++) {
            (i < values.length / 2 ? first : second).add(values[i], 1);
        }
        double previous = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double mean1 = first.mean();
            double mean2 = second.mean();
            double precision1 = 0.5 / first.variance();
            double precision2 = 0.5 / second.variance();
            double peak1 = first.count / values.length * Math.sqrt(precision1 / Math.PI);
            double peak2 = second.count / values.length * Math.sqrt(precision2 / Math.PI);
            first = new ComponentSums();
            second = new ComponentSums();
            double logLikelihood = 0;
            for (double x : values) {
                double density1 = peak1 * Math.exp(-precision1 * (x - mean1) * (x - mean1));
                double density2 = peak2 * Math.exp(-precision2 * (x - mean2) * (x - mean2));
                double responsibility = density1 / (density1 + density2);
                logLikelihood += Math.log(density1 + density2);
                first.add(x, responsibility);
                second.add(x, 1 - responsibility);
            }
            if (logLikelihood - previous < threshold) {
                return logLikelihood;
            }
            previous = logLikelihood;
        }
        return previous;
    }
}
