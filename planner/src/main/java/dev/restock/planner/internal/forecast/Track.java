package dev.restock.planner.internal.forecast;

import dev.restock.planner.history.ItemHistory;
import org.jspecify.annotations.Nullable;

/** One item's level and forecast errors through its history, from which a forecast can be made at any period. */
public final class Track {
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

    public boolean hasOwnSeason() {
        return indices.own();
    }

    static double scale(double level) {
        return Math.pow(level, K.d("p", 1));
    }

    record Errors(double level, double noise, double sales, double drift, double windows, double usual) {}

    Errors errors(int origin) {
        double keep = 1
                - Math.min(
                        0.5,
                        K.d("vk", 0.25)
                                * (catalogue.smoothing().fast()
                                        + catalogue.smoothing().slow())
                                / 2);
        int window = Math.min(span.window(), Math.max(1, origin / 4));
        int lags = Math.min(span.inUse(), Math.max(1, origin / 4));
        double squares = 0,
                scales = 0,
                sales = 0,
                wide = 0,
                wideScales = 0,
                wideSquares = 0,
                windows = 0,
                count = 0,
                sum = 0;
        for (int t = 1; t < origin; t++) {
            if (!item.isKnown(t) || levels[t] == 0) {
                continue;
            }
            double expected = levels[t] * indices.unseen()[t];
            double miss = item.quantity(t) - expected;
            double early = 1 + 1 / catalogue.smoothing().worth(totals.known(0, t));
            squares = keep * squares + miss * miss / early;
            scales = keep * scales
                    + scale((1 - K.d("post", 0.5)) * expected + K.d("post", 0.5) * levels[t + 1] * indices.unseen()[t]);
            sales = keep * sales + (item.quantity(t) > 0 ? 1 : 0);
            count = keep * count + 1;
            sum = keep * sum + item.quantity(t);
            int from = t + 1 - window;
            int made = from - t % lags;
            if (made > 0 && levels[made] > 0 && totals.known(0, made) >= K.d("minage", 3)) {
                double exposure = totals.exposure(from, t + 1);
                double wideMiss = totals.sold(from, t + 1) - levels[made] * exposure;
                double mean = (levels[made] + levels[t + 1]) / 2 * exposure / window;
                wide = keep * wide + wideMiss * wideMiss * (wideMiss < 0 ? K.d("down", 1) : 2 - K.d("down", 1));
                wideScales = keep * wideScales + window * scale(mean);
                wideSquares = keep * wideSquares + window * window * mean * mean;
                windows = keep * windows + 1.0 / (window + lags / 2.0);
            }
        }
        double noise = scales > 0 ? squares / scales : 0;
        double drift = wideSquares > 0 && window + lags > 2 ? (wide - noise * wideScales) / wideSquares : 0;
        return new Errors(levels[origin], noise, sales, drift, windows, count > 0 ? sum / count : levels[origin]);
    }

    /** Returns the forecast made from the periods before {@code origin}, or null before the first sale. */
    public @Nullable Forecast at(int origin) {
        int known = totals.known(0, origin);
        if (known == 0) {
            return null;
        }
        Errors errors = errors(origin);
        int idle = 0, selling = 0;
        double idleExposure = 0;
        for (int t = 0; t < origin; t++) {
            if (item.isKnown(t)) {
                boolean sold = item.quantity(t) > 0;
                idle = sold ? 0 : idle + 1;
                idleExposure = sold ? 0 : idleExposure + indices.fitted()[t];
                selling += sold ? 1 : 0;
            }
        }
        double level = Math.max(levels[origin], 1e-3 * totals.sold(0, origin) / known);
        double[] coming = indices.unseen();
        int window = span.window();
        double first = 0, second = 0, third = 0, running = 0;
        for (int t = 0; t < window; t++) running += coming[origin + t];
        for (int lag = 0; lag < span.inUse(); lag++) {
            double index = running / window;
            first += index;
            second += index * index;
            third += index * index * index;
            running += coming[origin + lag + window] - coming[origin + lag];
        }
        double season = second / first;
        double swing = Math.max(0, third / first - season * season) * K.d("swing", 1);
        double mean = level * season;

        double noise = catalogue.spreads().noise(errors, whole) * scale(mean);
        if (whole) noise = Math.max(noise, K.d("pois", 0.5) * Math.min(mean, 1));
        double exposure = Math.max(span.exposure(), 1e-9);
        double drift = (errors.windows * errors.drift
                        + K.d("w0", 6) * catalogue.spreads().drift())
                / (errors.windows + K.d("w0", 6));
        double levelVariance =
                Math.max(K.d("est", 1) * noise / catalogue.smoothing().worth(known), drift * mean * mean);
        double variance = noise + exposure * (levelVariance + swing * level * level);
        double active = known - idle;
        boolean dormant = idle >= K.d("idle", 0.25) * catalogue.period().perYear()
                && (selling - 1) * Math.log1p(idleExposure / active) > K.d("dorm", 7);
        return new Forecast(mean, Math.sqrt(variance), known, idle, dormant);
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
