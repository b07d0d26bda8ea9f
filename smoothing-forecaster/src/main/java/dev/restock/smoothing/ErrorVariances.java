package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How wrong an item's past forecasts were, the recent ones counting more.
 *
 * @param level its level now
 * @param usual its mean over the same periods
 * @param frequency the share of those with a sale
 * @param dispersion the variance of one period's error over the level
 * @param sales how many periods with a sale that rests on
 * @param drift the further variance of an error over the whole protection interval, relative to the square of the mean:
 *     what a level that moves, or a season that differs, adds
 * @param windows how many independent intervals that rests on
 * @param age how many periods ahead those forecasts were, on average
 */
record ErrorVariances(
        double level,
        double usual,
        double frequency,
        double dispersion,
        double sales,
        double drift,
        double windows,
        double age) {
    /** Forecasts of a whole protection interval are judged at every age that a plan reaches, one age a period in turn. */
    static ErrorVariances of(
            AdjustedSeries series, LevelSmoothing smoothing, LevelAverages averages, ForecastHorizon horizon) {
        int length = series.length();
        double[] levels = new double[length + 1];
        Arrays.setAll(levels, t -> smoothing.level(averages, t));
        DemandSeries item = series.item();
        double[] indices = series.unseenIndices();
        CumulativeSums sums = new CumulativeSums(item, indices, series.events());
        double keep = 1 - SmoothingConstants.ERROR_PACE * smoothing.latestShare(averages::constant);
        IntToDoubleFunction sampleSize = smoothing.effectiveSampleSize(averages);
        int window = (int) Math.max(1, Math.min(Math.round(horizon.protectionPeriods()), length / 4));
        int ages = Math.min(horizon.periodsInUse(), Math.max(1, length / 4));
        WeightedRatio single = new WeightedRatio(keep);
        WeightedRatio volume = new WeightedRatio(keep);
        WeightedRatio selling = new WeightedRatio(keep);
        WeightedRatio wide = new WeightedRatio(keep);
        WeightedRatio wideSize = new WeightedRatio(keep);
        for (int t = 0; t < length; t++) {
            if (!series.isOrdinary(t)) {
                continue;
            }
            volume.add(item.quantity(t), 1);
            selling.add(item.quantity(t) > 0 ? 1 : 0, 1);
            if (levels[t] == 0) {
                continue;
            }
            // Scaled by the level before and after, so that a first large sale is not set against next to nothing.
            double miss = item.quantity(t) - levels[t] * indices[t];
            single.add(
                    miss * miss / (1 + 1 / sampleSize.applyAsDouble(Math.max(1, sums.known(0, t)))),
                    (levels[t] + levels[t + 1]) / 2 * indices[t]);
            int from = t + 1 - window;
            int made = from - t % ages;
            if (made > 0 && sums.known(0, made) >= SmoothingConstants.LEAST_AGE) {
                double exposure = sums.exposure(from, t + 1);
                double wideMiss = sums.sold(from, t + 1) - levels[made] * exposure;
                double expected = (levels[made] + levels[t + 1]) / 2 * exposure;
                wide.add(wideMiss * wideMiss, expected);
                wideSize.add(expected * expected, 1);
            }
        }
        double dispersion = single.ratio();
        double drift = wideSize.sum > 0 && window + ages > 2 ? (wide.sum - dispersion * wide.base) / wideSize.sum : 0;
        return new ErrorVariances(
                levels[length],
                volume.base > 0 ? volume.ratio() : levels[length],
                selling.sum > 0 ? selling.ratio() : 1,
                dispersion,
                selling.sum,
                drift,
                wideSize.base / (window + ages / 2.0),
                (window + ages) / 2.0);
    }

    /** Returns whether an item has sold and varied, so that a catalogue can learn from it. */
    boolean isTelling() {
        return sales >= 1 && dispersion > 1e-9 * usual && usual > 0;
    }

    /** Two exponentially weighted sums that forget at one pace. */
    private static final class WeightedRatio {
        private final double keep;
        private double sum;
        private double base;

        WeightedRatio(double keep) {
            this.keep = keep;
        }

        void add(double amount, double against) {
            sum = keep * sum + amount;
            base = keep * base + against;
        }

        double ratio() {
            return base > 0 ? sum / base : 0;
        }
    }
}
