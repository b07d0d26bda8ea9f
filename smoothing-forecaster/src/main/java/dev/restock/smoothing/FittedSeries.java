package dev.restock.smoothing;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One item's level and forecast errors through its history, from which a forecast can be made at any period. */
final class FittedSeries {
    /** Errors are forgotten at this share of the level's pace, as a variance takes more periods to learn. */
    private static final double ERROR_PACE = 0.25;

    /** A level from fewer periods says little about how later forecasts will do. */
    private static final int LEAST_AGE = 3;

    private final DemandSeries item;
    private final SmoothingModel catalogue;
    private final ForecastHorizon span;
    private final Seasonality.Indices indices;
    private final CumulativeSums totals;
    private final double[] levels;
    private final boolean whole;

    FittedSeries(DemandSeries item, SmoothingModel catalogue, int ahead) {
        this.item = item;
        this.catalogue = catalogue;
        this.span = catalogue.horizon();
        this.indices = catalogue.seasons().indices(item, ahead);
        this.totals = new CumulativeSums(item, indices.unseen());
        this.levels = catalogue.smoothing().levels(item, indices.fitted());
        boolean allWhole = true;
        for (int t = 0; t < item.length(); t++) {
            allWhole &= !item.isKnown(t) || item.quantity(t) == Math.rint(item.quantity(t));
        }
        this.whole = allWhole;
    }

    @Nullable
    DemandForecast forecast(int periods) {
        int origin = item.length();
        int known = totals.known(0, origin);
        if (totals.sold(0, origin) == 0) {
            return null;
        }
        double level = Math.max(levels[origin], 1e-3 * totals.sold(0, origin) / known);
        ForecastErrors errors = errors(origin);
        double dispersion = catalogue.spreads().dispersion(errors, whole);
        double[] means = new double[periods];
        double[] noise = new double[periods];
        double[] drift = new double[periods];
        Arrays.setAll(means, h -> level * indices.fitted()[origin + h]);
        Arrays.setAll(noise, h -> Math.max(dispersion * means[h], whole ? Math.min(means[h], 1) / 2 : 0));
        Arrays.fill(
                drift,
                Math.max(
                        dispersion / level / catalogue.smoothing().effectiveSampleSize(known),
                        catalogue.spreads().drift(errors)));
        return DemandForecast.of(means, noise, drift).withPastIndices(indices.fitted());
    }

    /** Forecasts of a whole exposure are judged at every age that a plan reaches, one age a period in turn. */
    ForecastErrors errors(int origin) {
        LevelSmoothing smoothing = catalogue.smoothing();
        double keep = 1 - ERROR_PACE * (smoothing.fast() + smoothing.slow()) / 2;
        int window = Math.min((int) Math.max(1, Math.round(span.protectionPeriods())), Math.max(1, origin / 4));
        int ages = Math.min(span.periodsInUse(), Math.max(1, origin / 4));
        ExponentiallyWeightedSum single = new ExponentiallyWeightedSum(keep);
        ExponentiallyWeightedSum volume = new ExponentiallyWeightedSum(keep);
        ExponentiallyWeightedSum selling = new ExponentiallyWeightedSum(keep);
        ExponentiallyWeightedSum wide = new ExponentiallyWeightedSum(keep);
        ExponentiallyWeightedSum wideSize = new ExponentiallyWeightedSum(keep);
        for (int t = 1; t < origin; t++) {
            if (!item.isKnown(t) || levels[t] == 0) {
                continue;
            }
            // Scaled by the level before and after, so that a first large sale is not set against next to nothing.
            double miss = item.quantity(t) - levels[t] * indices.unseen()[t];
            single.add(
                    miss * miss / (1 + 1 / smoothing.effectiveSampleSize(totals.known(0, t))),
                    (levels[t] + levels[t + 1]) / 2 * indices.unseen()[t]);
            volume.add(item.quantity(t), 1);
            selling.add(item.quantity(t) > 0 ? 1 : 0, 1);
            int from = t + 1 - window;
            int made = from - t % ages;
            if (made > 0 && totals.known(0, made) >= LEAST_AGE) {
                double exposure = totals.exposure(from, t + 1);
                double wideMiss = totals.sold(from, t + 1) - levels[made] * exposure;
                double expected = (levels[made] + levels[t + 1]) / 2 * exposure;
                wide.add(wideMiss * wideMiss, expected);
                wideSize.add(expected * expected, 1);
            }
        }
        double dispersion = single.ratio();
        double drift = wideSize.sum > 0 && window + ages > 2 ? (wide.sum - dispersion * wide.base) / wideSize.sum : 0;
        return new ForecastErrors(
                levels[origin],
                volume.base > 0 ? volume.ratio() : levels[origin],
                dispersion,
                selling.sum,
                drift,
                wideSize.base / (window + ages / 2.0));
    }

    /** Two sums that forget at one pace. */
    private static final class ExponentiallyWeightedSum {
        private final double keep;
        private double sum;
        private double base;

        ExponentiallyWeightedSum(double keep) {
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
