package dev.restock.em;

import dev.restock.api.Estimator.Variances;
import dev.restock.api.InputException;
import dev.restock.api.MixtureFit.Parameters;
import java.util.Arrays;

/**
 * A sample in standard units, so that every tolerance is free of scale. Equal values are held once with their count,
 * which shortens the loops over whole-unit sales a good deal.
 */
final class StandardisedSample {
    /** No component is narrower than this share of the sample's standard deviation. */
    private static final double NARROWEST = 0.01;

    /** The standard deviation of rounding to whole numbers. */
    private static final double ROUNDING_SD = Math.sqrt(1.0 / 12);

    /** Ascending. */
    final double[] values;

    final double[] counts;

    private final int size;
    private final double mean;
    private final double spread;
    private final double floor;

    private StandardisedSample(double[] values, double[] counts, int size, double mean, double spread, double floor) {
        this.values = values;
        this.counts = counts;
        this.size = size;
        this.mean = mean;
        this.spread = spread;
        this.floor = floor;
    }

    static StandardisedSample of(double[] raw) {
        double[] sorted = raw.clone();
        Arrays.sort(sorted);
        int size = sorted.length;
        if (size == 0 || !(Math.max(-sorted[0], sorted[size - 1]) < 1e150)) {
            throw new InputException(
                    "", "", "A fit needs at least one value, and only finite ones below 1e150. Check the sample.");
        }
        double[] counts = new double[size];
        int distinct = 0;
        double sum = 0;
        boolean whole = true;
        for (double value : sorted) {
            if (distinct == 0 || value > sorted[distinct - 1]) {
                sorted[distinct++] = value;
            }
            counts[distinct - 1]++;
            sum += value;
            whole &= value == Math.rint(value);
        }
        double mean = distinct == 1 ? sorted[0] : sum / size;
        double squares = 0;
        for (int i = 0; i < distinct; i++) {
            squares += counts[i] * (sorted[i] - mean) * (sorted[i] - mean);
        }
        double spread = Math.sqrt(squares / size);
        double[] values = new double[distinct];
        for (int i = 0; i < distinct && spread > 0; i++) {
            values[i] = (sorted[i] - mean) / spread;
        }
        double floor = whole && spread > 0 ? Math.max(NARROWEST, Math.min(0.5, ROUNDING_SD / spread)) : NARROWEST;
        return new StandardisedSample(values, Arrays.copyOf(counts, distinct), size, mean, spread, floor);
    }

    int size() {
        return size;
    }

    double mean() {
        return mean;
    }

    boolean isConstant() {
        return spread == 0;
    }

    /** Returns the least standard deviation of a component; without one, a repeated value has infinite likelihood. */
    double floor() {
        return floor;
    }

    double singleLogLikelihood() {
        return -0.5 * size * (Math.log(2 * Math.PI) + 1);
    }

    double inUnits(double standardLogLikelihood) {
        return standardLogLikelihood - size * Math.log(spread);
    }

    Parameters inUnits(Parameters standard, double shift) {
        return new Parameters(
                standard.weight(),
                shift + spread * standard.mean1(),
                shift + spread * standard.mean2(),
                spread * standard.sd1(),
                spread * standard.sd2());
    }

    /** Returns the fit that gives the lowest {@code share} of the values to one component and the rest to the other. */
    Parameters splitAt(double share, Variances variances) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < values.length - 1 && (i == 0 || count + counts[i] <= share * size); i++) {
            count += counts[i];
            sum += counts[i] * values[i];
            squares += counts[i] * values[i] * values[i];
        }
        Parameters pooled = maximise(count, sum, squares, Variances.COMMON);
        return variances == Variances.COMMON || Math.min(count, size - count) < 3
                ? pooled
                : maximise(count, sum, squares, variances);
    }

    /**
     * The maximisation step, from the first component's weighted count, sum and sum of squares. Those of the second
     * follow, as the whole sample has sum 0 and sum of squares equal to its size.
     */
    Parameters maximise(double weightedCount, double sum, double squares, Variances variances) {
        double first = Math.max(1e-9, Math.min(size - 1e-9, weightedCount));
        double second = size - first;
        double scatter1 = Math.max(0, squares - sum * sum / first);
        double scatter2 = Math.max(0, size - squares - sum * sum / second);
        boolean common = variances == Variances.COMMON;
        double sd1 = Math.sqrt(common ? (scatter1 + scatter2) / size : scatter1 / first);
        double sd2 = common ? sd1 : Math.sqrt(scatter2 / second);
        return new Parameters(first / size, sum / first, -sum / second, Math.max(floor, sd1), Math.max(floor, sd2));
    }
}
