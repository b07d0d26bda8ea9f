package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * A run of periods without a sale. Periods that are unknown or have an event count neither for nor against it.
 *
 * @param from the period after the last sale
 * @param to the next period with a sale, or the history's length
 * @param before the half year up to it
 */
record Silence(int from, int to, Stretch before) {
    /** How many periods of a stretch count, how many of those had a sale, and the units. */
    record Stretch(int periods, int sales, double units) {
        static Stretch of(double[] sold, int from, int to) {
            int periods = 0;
            int sales = 0;
            double units = 0;
            for (int t = Math.max(0, from); t < Math.min(sold.length, to); t++) {
                periods += sold[t] >= 0 ? 1 : 0;
                sales += sold[t] > 0 ? 1 : 0;
                units += sold[t] > 0 ? sold[t] : 0;
            }
            return new Stretch(periods, sales, units);
        }

        double frequency() {
            return (double) sales / periods;
        }

        double mean() {
            return units / periods;
        }

        /** Returns -ln P(so many further periods have no sale), with Jeffreys' prior on the frequency of sales. */
        double surpriseAt(int silent) {
            double idle = periods - sales + 0.5;
            return Beta.logBeta(sales + 0.5, idle) - Beta.logBeta(sales + 0.5, idle + silent);
        }

        /** Returns whether this stretch sold about as an earlier one did, rather than a stray unit. */
        boolean resumes(Stretch earlier) {
            return mean() >= ForecastConstants.RESUMED_SHARE * earlier.mean();
        }
    }

    /** Returns an item's sales, with NaN in the periods that do not count. */
    static double[] ordinarySales(DemandSeries series) {
        double[] sold = series.quantities();
        HistoryCleaner.eventPeriods(series).stream().forEach(t -> sold[t] = Double.NaN);
        return sold;
    }

    /** Returns the silence that a history ends with, or null if it ends with a sale or has none. */
    static @Nullable Silence last(DemandSeries series) {
        int from = series.length();
        while (from > 0 && !(series.quantity(from - 1) > 0)) {
            from--;
        }
        return from == 0 || from == series.length() || series.edges().unfinishedQuantity() > 0
                ? null
                : of(ordinarySales(series), from, series.length(), series.periodsPerYear());
    }

    /** Returns all silences of two periods or more that are {@link #isUnusual unusual}. */
    static List<Silence> unusual(double[] sold, int periodsPerYear) {
        List<Silence> all = new ArrayList<>(0);
        int from = 0;
        int silent = 0;
        for (int t = 0; t <= sold.length; t++) {
            if (t < sold.length && !(sold[t] > 0)) {
                silent += sold[t] == 0 ? 1 : 0;
                continue;
            }
            if (from > 0 && silent > 1) {
                Silence silence = of(sold, from, t, periodsPerYear);
                if (silence.isUnusual(silent, ForecastConstants.SILENCE_SURPRISE)) {
                    all.add(silence);
                }
            }
            from = t + 1;
            silent = 0;
        }
        return all;
    }

    private static Silence of(double[] sold, int from, int to, int periodsPerYear) {
        return new Silence(from, to, Stretch.of(sold, from - window(periodsPerYear), from));
    }

    /** Returns how many periods beside a silence it is judged by. */
    static int window(int periodsPerYear) {
        return Math.max(ForecastConstants.LEAST_PERIODS_BEFORE_SILENCE, periodsPerYear / 2);
    }

    /** Returns whether so many periods without a sale are too many to be chance. */
    boolean isUnusual(int silent, double surprise) {
        // The first test is a bound on the second, and spares most silences its logarithms.
        return before.sales >= ForecastConstants.LEAST_SALES
                && silent * (before.sales + 0.5) / (before.periods - before.sales + 0.5) > surprise
                && before.surpriseAt(silent) > surprise;
    }

    /** Returns how many of its periods count. */
    int periodsOf(double[] sold) {
        return Stretch.of(sold, from, to).periods;
    }

    /** Returns a series in which this silence is unknown. */
    DemandSeries leftOutOf(DemandSeries series) {
        double[] quantities = series.quantities();
        for (int t = from; t < to; t++) {
            quantities[t] = quantities[t] > 0 ? quantities[t] : Double.NaN;
        }
        return series.withQuantities(quantities);
    }

    /** Returns whether the same time of the years beside it was as quiet. Where the history has neither, a long silence may be. */
    boolean mayBeSeason(double[] sold, int periodsPerYear) {
        boolean seen = false;
        for (int shift : new int[] {-periodsPerYear, periodsPerYear}) {
            int periods = Math.min(sold.length, to + shift) - Math.max(0, from + shift);
            if (2 * periods >= to - from) {
                seen = true;
                Stretch then = Stretch.of(sold, from + shift, to + shift);
                if (new Stretch(periods, then.sales, then.units).resumes(before)) {
                    return false;
                }
            }
        }
        return seen || to - from > ForecastConstants.MOST_SOLD_OUT_YEARS * periodsPerYear;
    }
}
