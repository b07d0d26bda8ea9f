package dev.restock.smoothing;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that repeats, such as a year's seasons. It is kept only as far as other cycles would have predicted each
 * one, so a history needs more than one cycle to show it.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SeasonalIndices(double[] indices, double[] unseen) implements Serializable {

    /** No period is expected to sell less than this share of the usual, so that a sale in it still means something. */
    static final double LEAST_INDEX = 0.02;

    /** Four periods seen twice. */
    private static final int LEAST_REPEATS = 8;

    int length() {
        return indices.length;
    }

    /** Returns demand in a period, past or coming, over the usual. */
    double index(int period) {
        return indices[period % indices.length];
    }

    /** Returns the product of two patterns of one length. */
    SeasonalIndices times(SeasonalIndices other) {
        double[] both = new double[indices.length];
        double[] bothUnseen = new double[unseen.length];
        Arrays.setAll(both, t -> Math.max(LEAST_INDEX, indices[t] * other.index(t)));
        Arrays.setAll(bothUnseen, t -> Math.max(LEAST_INDEX, unseen[t] * other.index(t)));
        return new SeasonalIndices(both, bothUnseen);
    }

    /**
     * Returns the pattern in a series, or null if there is none.
     *
     * @param ratios demand over its moving mean; NaN where unknown
     * @param widths how many neighbours on each side to average with; those that predict best count most
     * @param evidence the t statistic that the prediction must reach
     * @param broad whether many items stand behind each ratio, so that a swing seen only once is no accident
     */
    static @Nullable SeasonalIndices find(
            double[] ratios, int length, List<Integer> widths, double evidence, boolean broad) {
        Swings swings = new Swings(withoutGrowth(ratios, length), length);
        if (swings.repeats < (broad ? LEAST_REPEATS : Math.max(LEAST_REPEATS, length / 3))) {
            return null;
        }
        double[] indices = {};
        double[] unseen = {};
        double total = 0;
        Prediction prediction = new Prediction(swings);
        for (int width : widths) {
            prediction.predict(width, broad);
            if (prediction.statistic() > evidence) {
                if (indices.length == 0) {
                    indices = new double[length];
                    unseen = new double[ratios.length];
                }
                double weight = Math.pow(prediction.explained, SmoothingConstants.WIDTH_PREFERENCE);
                prediction.addShrunk(prediction.pooled, weight, indices);
                prediction.addShrunk(prediction.others, weight, unseen);
                total += weight;
            }
        }
        double sum = total;
        return total == 0
                ? null
                : new SeasonalIndices(
                        Arrays.stream(indices).map(index -> index / sum).toArray(),
                        Arrays.stream(unseen).map(index -> index / sum).toArray());
    }

    /**
     * In the first and last half cycle the moving mean cannot be centred, so growth would pass for a season. Its rate
     * is taken from the periods that are a cycle apart.
     */
    private static double[] withoutGrowth(double[] ratios, int length) {
        int first = 0;
        while (first < ratios.length && Double.isNaN(ratios[first])) {
            first++;
        }
        double[] offCentre = new double[ratios.length];
        for (int t = first; t < ratios.length; t++) {
            offCentre[t] =
                    (Math.min(0, 2 * (t - first) - length) + Math.max(0, 2 * (t - ratios.length) + length)) / 2.0;
        }
        double cross = 0;
        double squares = 0;
        for (int t = first; t + length < ratios.length; t++) {
            double change = (ratios[t + length] - ratios[t]) / Math.max(1, (ratios[t + length] + ratios[t]) / 2);
            if (!Double.isNaN(change)) {
                double distance = offCentre[t + length] - offCentre[t];
                cross += change * distance;
                squares += distance * distance;
            }
        }
        double growth = squares > 0 ? Math.max(-1.0 / length, Math.min(1.0 / length, cross / squares)) : 0;
        double[] flat = offCentre;
        for (int t = 0; t < flat.length; t++) {
            flat[t] = ratios[t] / (1 + growth * offCentre[t]);
        }
        return flat;
    }

    /** The ratios less 1, with running sums by period and by place in the cycle. */
    private static final class Swings {
        private final double[] ratios;
        private final double[] sums;
        private final int[] counts;
        private final double[] placeSums;
        private final int[] placeCounts;
        private int repeats;

        Swings(double[] ratios, int length) {
            this.ratios = ratios;
            sums = new double[ratios.length + 1];
            counts = new int[ratios.length + 1];
            placeSums = new double[length];
            placeCounts = new int[length];
            for (int t = 0, place = 0; t < ratios.length; t++, place = place + 1 == length ? 0 : place + 1) {
                int known = Double.isNaN(ratios[t]) ? 0 : 1;
                double swing = known == 0 ? 0 : ratios[t] - 1;
                sums[t + 1] = sums[t] + swing;
                counts[t + 1] = counts[t] + known;
                placeSums[place] += swing;
                placeCounts[place] += known;
            }
            for (int count : placeCounts) {
                repeats += count > 1 ? count : 0;
            }
        }
    }

    /** Predicts each period from the same time of the other cycles, and regresses what happened on that. */
    private static final class Prediction {
        private final Swings swings;
        private final double[] sums;
        private final int[] counts;
        private final double[] pooled;
        private final double[] others;
        private double slope;
        private double explained;
        private int pairs;

        Prediction(Swings swings) {
            this.swings = swings;
            int length = swings.placeSums.length;
            sums = new double[length];
            counts = new int[length];
            pooled = new double[length];
            others = new double[swings.ratios.length];
        }

        /** Predicts anew, with so many neighbours on each side. */
        void predict(int width, boolean broad) {
            int length = sums.length;
            for (int place = 0; place < length; place++) {
                double sum = 0;
                int count = 0;
                for (int near = place - width; near <= place + width; near++) {
                    int wrapped = near < 0 ? near + length : near >= length ? near - length : near;
                    sum += swings.placeSums[wrapped];
                    count += swings.placeCounts[wrapped];
                }
                sums[place] = sum;
                counts[place] = count;
                pooled[place] = count > 0 ? sum / count : 0;
            }
            regress(width, broad);
        }

        private void regress(int width, boolean broad) {
            slope = 0;
            explained = 0;
            pairs = 0;
            double predicted = 0;
            double actual = 0;
            double missed = 0;
            int used = 0;
            for (int t = 0, place = 0; t < others.length; t++, place = place + 1 == sums.length ? 0 : place + 1) {
                int from = Math.max(0, t - width);
                int to = Math.min(others.length, t + width + 1);
                int count = counts[place] - (swings.counts[to] - swings.counts[from]);
                others[t] = count > 0 ? (sums[place] - (swings.sums[to] - swings.sums[from])) / count : pooled[place];
                double swing = swings.ratios[t] - 1;
                if (!Double.isNaN(swing) && (count > 0 || broad)) {
                    predicted += others[t] * others[t];
                    actual += swing * swing;
                    used++;
                    missed += count > 0 ? (swing - others[t]) * (swing - others[t]) : 0;
                    pairs += count > 0 ? 1 : 0;
                }
            }
            // Periods seen once are taken to repeat as well as those seen twice did.
            double cross = pairs > 0 ? (actual + predicted - missed * used / pairs) / 2 : 0;
            if (cross > 1e-12 && predicted > 0 && actual > 0) {
                slope = Math.min(1, cross / predicted);
                explained = (2 * slope * cross - slope * slope * predicted) / actual;
            }
        }

        /** Each pair of periods was counted from both of its ends. */
        double statistic() {
            return Math.sqrt(Math.max(0, pairs / 2.0 - 2) * explained / Math.max(1e-9, 1 - explained));
        }

        void addShrunk(double[] swings, double weight, double[] indices) {
            for (int i = 0; i < swings.length; i++) {
                indices[i] += weight * Math.max(LEAST_INDEX, 1 + slope * swings[i]);
            }
        }
    }
}
