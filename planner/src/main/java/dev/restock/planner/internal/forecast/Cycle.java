package dev.restock.planner.internal.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that repeats, such as a year's seasons. It is kept only as far as other cycles would have predicted each
 * one, so a history needs more than one cycle to show it.
 */
final class Cycle {
    /** No period is expected to sell less than this share of the usual, so that a sale in it still means something. */
    static final double LEAST_INDEX = 0.02;

    private final double[] indices;
    private final double[] unseen;

    private Cycle(double[] indices, double[] unseen) {
        this.indices = indices;
        this.unseen = unseen;
    }

    /** Returns demand in a period, past or coming, over the usual. */
    double index(int period) {
        return indices[period % indices.length];
    }

    /** Returns the index as the other cycles alone give it, which is how well it could have been foreseen. */
    double unseenIndex(int period) {
        return period < unseen.length ? unseen[period] : index(period);
    }

    /**
     * Returns the pattern in a series, or null if there is none.
     *
     * @param ratios demand over its moving mean; NaN where unknown
     * @param widths how many neighbours on each side to average with; the one that predicts best is used
     * @param evidence the t statistic that the prediction must reach
     */
    static @Nullable Cycle find(double[] ratios, int length, int[] widths, double evidence, boolean broad) {
        ratios = K.d("detrend", 1) > 0 ? detrended(ratios, length) : ratios;
        double[] sums = new double[length];
        double[] counts = new double[length];
        for (int t = 0; t < ratios.length; t++) {
            if (!Double.isNaN(ratios[t])) {
                sums[t % length] += ratios[t] - 1;
                counts[t % length]++;
            }
        }
        Trial best = null;
        for (int width : widths) {
            Trial trial = new Trial(ratios, sums, counts, width, broad);
            if (trial.statistic > evidence && (best == null || trial.explained > best.explained)) {
                best = trial;
            }
        }
        return best == null ? null : best.cycle();
    }

    private static double[] detrended(double[] ratios, int length) {
        int first = 0;
        while (first < ratios.length && Double.isNaN(ratios[first])) first++;
        double[] offsets = new double[ratios.length];
        for (int t = first; t < ratios.length; t++)
            offsets[t] = Math.min(0, t - first - length / 2.0) + Math.max(0, t - (ratios.length - length / 2.0));
        double cross = 0, squares = 0;
        for (int t = first; t + length < ratios.length; t++) {
            double change = (ratios[t + length] - ratios[t]) / Math.max(1, (ratios[t + length] + ratios[t]) / 2);
            if (!Double.isNaN(change)) {
                double d = offsets[t + length] - offsets[t];
                cross += change * d;
                squares += d * d;
            }
        }
        double growth = squares > 0 ? Math.max(-1.0 / length, Math.min(1.0 / length, cross / squares)) : 0;
        double[] flat = new double[ratios.length];
        Arrays.setAll(flat, t -> ratios[t] / (1 + growth * offsets[t]));
        return flat;
    }

    /** Predicts each period from the same time of the other cycles, and regresses what happened on that. */
    private static final class Trial {
        private final double[] pooled;
        private final double[] others;
        private final double slope;
        private final double explained;
        private final double statistic;

        Trial(double[] ratios, double[] sums, double[] counts, int width, boolean broad) {
            int length = sums.length;
            double[] wideSums = new double[length];
            double[] wideCounts = new double[length];
            pooled = new double[length];
            for (int at = 0; at < length; at++) {
                for (int near = at - width; near <= at + width; near++) {
                    int wrapped = near < 0 ? near + length : near >= length ? near - length : near;
                    wideSums[at] += sums[wrapped];
                    wideCounts[at] += counts[wrapped];
                }
                pooled[at] = wideCounts[at] > 0 ? wideSums[at] / wideCounts[at] : 0;
            }
            others = new double[ratios.length];
            double cross = 0;
            double predicted = 0;
            double actual = 0;
            int pairs = 0, all = 0;
            double predictedAll = 0, actualAll = 0;
            for (int t = 0, at = 0; t < ratios.length; t++, at = at + 1 == length ? 0 : at + 1) {
                double sum = wideSums[at];
                double count = wideCounts[at];
                for (int near = Math.max(0, t - width); near <= t + width && near < ratios.length; near++) {
                    if (!Double.isNaN(ratios[near])) {
                        sum -= ratios[near] - 1;
                        count--;
                    }
                }
                others[t] = count > 0 ? sum / count : pooled[at];
                if (!Double.isNaN(ratios[t])) {
                    all++;
                    predictedAll += others[t] * others[t];
                    actualAll += (ratios[t] - 1) * (ratios[t] - 1);
                }
                if (count > 0 && !Double.isNaN(ratios[t])) {
                    cross += others[t] * (ratios[t] - 1);
                    predicted += others[t] * others[t];
                    actual += (ratios[t] - 1) * (ratios[t] - 1);
                    pairs++;
                }
            }
            if (broad && pairs > 0) {
                double missed = (actual + predicted - 2 * cross) * all / pairs;
                actual = actualAll;
                predicted = predictedAll;
                cross = (actual + predicted - missed) / 2;
            }
            slope = cross > 0 ? Math.min(1, cross / predicted) : 0;
            explained = slope > 0 ? (2 * slope * cross - slope * slope * predicted) / actual : 0;
            // Each pair of periods was counted from both of its ends.
            double freedom = pairs / 2.0 - 2;
            statistic = pairs >= (broad ? 8 : Math.max(8, length / 3))
                    ? Math.sqrt(freedom * explained / Math.max(1e-9, 1 - explained))
                    : 0;
        }

        Cycle cycle() {
            return new Cycle(shrunk(pooled), shrunk(others));
        }

        private double[] shrunk(double[] swings) {
            double[] indices = new double[swings.length];
            Arrays.setAll(indices, i -> Math.max(LEAST_INDEX, 1 + slope * swings[i]));
            return indices;
        }
    }
}
