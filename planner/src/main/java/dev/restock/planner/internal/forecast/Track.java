package dev.restock.planner.internal.forecast;

import dev.restock.planner.history.ItemHistory;
import org.jspecify.annotations.Nullable;

/** One item's level and forecast errors through its history, from which a forecast can be made at any period. */
public final class Track {
    /** Errors are forgotten at this share of the level's pace, as a variance takes more periods to learn. */
    private static final double ERROR_PACE = 0.25;

    /** A level from fewer periods says little about how later forecasts will do. */
    private static final int LEAST_AGE = 3;

    /** A season's swing is bounded, so it calls for less stock than chance of the same variance. */
    private static final double SWING_WEIGHT = 0.5;

    /** An item is dormant after a silence of at least a quarter that had less than one chance in e to this power. */
    private static final double DORMANT_SURPRISE = 7;

    /** In multiples of the item's largest period. */
    private static final double LARGEST_BURST = 2;

    private final ItemHistory item;
    private final Forecaster catalogue;
    private final Span span;
    private final Seasons.Indices indices;
    private final Totals totals;
    private final double[] levels;
    private final boolean whole;

    Track(ItemHistory item, Forecaster catalogue, Span span) {
        this.item = item;
        this.catalogue = catalogue;
        this.span = span;
        this.indices = catalogue.seasons().indices(item, span.reach());
        this.totals = new Totals(item, indices.unseen());
        this.levels = catalogue.smoothing().levels(item, indices.fitted());
        boolean allWhole = true;
        for (int t = 0; t < item.length(); t++) {
            allWhole &= !item.isKnown(t) || item.quantity(t) == Math.rint(item.quantity(t));
        }
        this.whole = allWhole;
    }

    public boolean wholeUnits() {
        return whole;
    }

    /** Returns the forecast made from the periods before {@code origin}, or null before the first sale. */
    public @Nullable Forecast at(int origin) {
        int known = totals.known(0, origin);
        if (known == 0) {
            return null;
        }
        double level = Math.max(levels[origin], 1e-3 * totals.sold(0, origin) / known);
        Season season = comingSeason(origin);
        double mean = level * season.index;
        Errors errors = errors(origin);
        double noise =
                Math.max(catalogue.spreads().dispersion(errors, whole) * mean, whole ? Math.min(mean, 1) / 2 : 0);
        // An error in the level is the same in every period of the exposure, so it adds up in full.
        double levelError = Math.max(
                noise / catalogue.smoothing().worth(known), catalogue.spreads().drift(errors) * mean * mean);
        double variance = noise + span.exposure() * (levelError + SWING_WEIGHT * season.variance * level * level);
        // Variance over mean is the size of a burst. Stock for bursts far beyond any that the item has had would only
        // sit.
        double burst = Math.max(
                LARGEST_BURST * largest(origin) * Math.max(1, season.index), mean * Math.max(1, span.exposure()));
        return withSilence(origin, mean, Math.sqrt(variance), Math.sqrt(mean * burst), known);
    }

    private double largest(int origin) {
        double largest = 0;
        for (int t = 0; t < origin; t++) {
            largest = item.quantity(t) > largest ? item.quantity(t) : largest;
        }
        return largest;
    }

    /** The seasonal index over the exposures that start while the plan is in use, each weighted by its demand. */
    private record Season(double index, double variance) {}

    private Season comingSeason(int origin) {
        double[] coming = indices.unseen();
        int window = span.window();
        double running = 0;
        for (int t = origin; t < origin + window; t++) {
            running += coming[t];
        }
        double first = 0;
        double second = 0;
        double third = 0;
        for (int t = origin; t < origin + span.inUse(); t++) {
            double index = running / window;
            first += index;
            second += index * index;
            third += index * index * index;
            running += coming[t + window] - coming[t];
        }
        double index = second / first;
        return new Season(index, Math.max(0, third / first - index * index));
    }

    /** Forecasts of a whole exposure are judged at every age that a plan reaches, one age a period in turn. */
    Errors errors(int origin) {
        Smoothing smoothing = catalogue.smoothing();
        double keep = 1 - ERROR_PACE * (smoothing.fast() + smoothing.slow()) / 2;
        int window = Math.min(span.window(), Math.max(1, origin / 4));
        int ages = Math.min(span.inUse(), Math.max(1, origin / 4));
        Fading single = new Fading(keep);
        Fading volume = new Fading(keep);
        Fading selling = new Fading(keep);
        Fading wide = new Fading(keep);
        Fading wideSize = new Fading(keep);
        for (int t = 1; t < origin; t++) {
            if (!item.isKnown(t) || levels[t] == 0) {
                continue;
            }
            // Scaled by the level before and after, so that a first large sale is not set against next to nothing.
            double miss = item.quantity(t) - levels[t] * indices.unseen()[t];
            single.add(
                    miss * miss / (1 + 1 / smoothing.worth(totals.known(0, t))),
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
        return new Errors(
                levels[origin],
                volume.base > 0 ? volume.ratio() : levels[origin],
                dispersion,
                selling.sum,
                drift,
                wideSize.base / (window + ages / 2.0));
    }

    /** Two sums that forget at one pace. */
    private static final class Fading {
        private final double keep;
        private double sum;
        private double base;

        Fading(double keep) {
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

    /** The chance of the silence allows for how little a few sales say about an item's rate, and for the season. */
    private Forecast withSilence(int origin, double mean, double standardDeviation, double widest, int known) {
        int idle = 0;
        int sales = 0;
        double idleExposure = 0;
        for (int t = origin - 1; t >= 0; t--) {
            sales += item.quantity(t) > 0 ? 1 : 0;
            if (sales == 0 && item.isKnown(t)) {
                idle++;
                idleExposure += indices.fitted()[t];
            }
        }
        boolean dormant = 4 * idle >= catalogue.period().perYear()
                && (sales - 1) * Math.log1p(idleExposure / (known - idle)) > DORMANT_SURPRISE;
        return new Forecast(mean, standardDeviation, widest, known, idle, dormant);
    }

    /** Returns the known quantities with the seasons taken out; whole sales stay whole. */
    public double[] sample() {
        double[] sample = new double[totals.known(0, item.length())];
        for (int t = 0, i = 0; t < item.length(); t++) {
            if (item.isKnown(t)) {
                double adjusted = item.quantity(t) / Math.max(0.25, indices.fitted()[t]);
                sample[i++] = whole && adjusted > 0 ? Math.max(1, Math.rint(adjusted)) : adjusted;
            }
        }
        return sample;
    }
}
