package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.Arrays;

/**
 * One item's exponentially weighted averages, from a fast one to the plain mean, before each period and after the last.
 * Each is Σ (1 - α)^age sales / Σ (1 - α)^age index, so it needs no starting value and skips gaps.
 *
 * <p>For a level that takes a random walk, the best α is about the walk's step over the standard deviation of the noise
 * (Muth, 1960). So an item that is noisier than most of its catalogue has all its constants scaled down.
 */
final class LevelAverages {
    /** The constants α of an item with the usual noise. They about halve from one to the next. */
    private static final double[] CONSTANTS = {0.6, 0.3, 0.15, 0.07, 0.03, 0.012, 0};

    static final int COUNT = CONSTANTS.length;

    private final double scale;
    /** Those before a period stand together. */
    private final double[] averages;

    LevelAverages(AdjustedSeries series, double usualNoise) {
        scale = Math.min(1, Math.pow(usualNoise / noiseOf(series), SmoothingConstants.NOISE_RESPONSE));
        averages = smooth(series, gapsBeforeFirstSale(series.item()));
    }

    /** Returns the squared coefficient of variation of the noise, from successive differences (von Neumann, 1941). */
    static double noiseOf(AdjustedSeries series) {
        double squares = 0;
        double sum = 0;
        int count = 0;
        double previous = 0;
        for (int t = 0; t < series.length(); t++) {
            if (series.isOrdinary(t)) {
                double adjusted =
                        series.item().quantity(t) / Math.max(SmoothingConstants.LEAST_DIVISOR, series.indices()[t]);
                squares += count++ == 0 ? 0 : (adjusted - previous) * (adjusted - previous) / 2;
                sum += adjusted;
                previous = adjusted;
            }
        }
        return count > 1 && sum > 0 ? Math.max(1e-6, squares / (count - 1) / Math.pow(sum / count, 2)) : 1;
    }

    /**
     * A history starts with a sale, which flatters an item that sells rarely. So one usual gap between its sales is
     * counted before the first, as far as the file reaches back. Returns that gap as it is known after each period.
     */
    private static double[] gapsBeforeFirstSale(DemandSeries item) {
        double[] gaps = new double[item.length()];
        int before = 0;
        int known = 0;
        int sales = 0;
        for (int t = 0; t < gaps.length; t++) {
            known += item.isKnown(t) ? 1 : 0;
            sales += item.quantity(t) > 0 ? 1 : 0;
            before += known == 0 ? 1 : 0;
            gaps[t] = before == 0 || sales == 0 ? 0 : Math.min(before, (double) known / sales - 1);
        }
        return gaps;
    }

    private double[] smooth(AdjustedSeries series, double[] gaps) {
        double[] levels = new double[(gaps.length + 1) * COUNT];
        double[] sold = new double[COUNT];
        double[] exposure = new double[COUNT];
        double[] fading = new double[COUNT];
        Arrays.fill(fading, 1);
        for (int t = 0; t < gaps.length; t++) {
            boolean known = series.item().isKnown(t);
            double weight = known ? series.weights()[t] : 0;
            double quantity = known ? weight * series.item().quantity(t) : 0;
            double index = weight * series.indices()[t];
            double gap = gaps[t];
            for (int i = 0; i < COUNT; i++) {
                double constant = constant(i);
                double keep = 1 - constant * weight;
                sold[i] = keep * sold[i] + quantity;
                exposure[i] = keep * exposure[i] + index;
                fading[i] *= keep;
                double all = gap == 0 ? exposure[i] : exposure[i] + fading[i] * gap / (1 + constant * gap);
                levels[(t + 1) * COUNT + i] = all > 0 ? sold[i] / all : 0;
            }
        }
        return levels;
    }

    static double usualConstant(int average) {
        return CONSTANTS[average];
    }

    double constant(int average) {
        return scale * CONSTANTS[average];
    }

    /** Returns one average before a period; 0 before the first sale. */
    double before(int average, int period) {
        return averages[period * COUNT + average];
    }
}
