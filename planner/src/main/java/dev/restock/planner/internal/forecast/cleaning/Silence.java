package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import java.util.*;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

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

        /** Returns whether so many further periods without a sale have less than one chance in e to a power, with Jeffreys' prior on the frequency. */
        boolean rulesOut(int silent, double surprise) {
            double chance = 1;
            for (int i = 0; i < silent; i++) {
                chance *= (periods - sales + 0.5 + i) / (periods + 1 + i);
            }
            return sales >= ForecastConstants.LEAST_SALES && chance * Math.exp(surprise) < 1;
        }

        /** Returns whether this stretch sold about as an earlier one did, rather than a stray unit. */
        boolean resumes(Stretch earlier) {
            return mean() >= ForecastConstants.RESUMED_SHARE * earlier.mean();
        }
    }

    /** Returns an item's sales, with NaN in the periods that do not count. */
    static double[] ordinarySales(DemandSeries series) {
        double[] sold = series.quantities();
        BitSet events = HistoryCleaner.eventPeriods(series);
        for (int t = events.nextSetBit(0); t >= 0; t = events.nextSetBit(t + 1)) {
            sold[t] = Double.NaN;
        }
        return sold;
    }

    /** Returns all silences of two periods or more that the half year before them rules out. */
    static List<Silence> unusual(double[] sold, int periodsPerYear) {
        List<Silence> all = new ArrayList<>(0);
        // Counts of the periods and the sales before each period judge most silences without a further pass.
        int[] periods = new int[sold.length + 1];
        int[] sales = new int[sold.length + 1];
        for (int t = 0; t < sold.length; t++) {
            periods[t + 1] = periods[t] + (sold[t] >= 0 ? 1 : 0);
            sales[t + 1] = sales[t] + (sold[t] > 0 ? 1 : 0);
        }
        for (int from = 0, t = 0; t <= sold.length; t++) {
            if (t == sold.length || sold[t] > 0) {
                int start = Math.max(0, from - window(periodsPerYear));
                int silent = periods[t] - periods[from];
                if (silent > 1
                        && new Stretch(periods[from] - periods[start], sales[from] - sales[start], 0)
                                .rulesOut(silent, ForecastConstants.SILENCE_SURPRISE)) {
                    all.add(of(sold, from, t, periodsPerYear));
                }
                from = t + 1;
            }
        }
        return all;
    }

    static Silence of(double[] sold, int from, int to, int periodsPerYear) {
        return new Silence(from, to, Stretch.of(sold, from - window(periodsPerYear), from));
    }

    /** Returns how many periods beside a silence it is judged by. */
    static int window(int periodsPerYear) {
        return Math.max(ForecastConstants.LEAST_PERIODS_BEFORE_SILENCE, periodsPerYear / 2);
    }

    /** Returns how many of its periods count. */
    int periodsOf(double[] sold) {
        return Stretch.of(sold, from, to).periods;
    }

    /** Returns a series in which this silence is unknown. So is a weak period beside it, since supply ends and resumes within a period. */
    DemandSeries leftOutOf(DemandSeries series) {
        double[] quantities = series.quantities();
        for (int t = from; t < to; t++) {
            quantities[t] = quantities[t] > 0 ? quantities[t] : Double.NaN;
        }
        for (int edge : new int[] {from - 1, to}) {
            if (before.sales == before.periods
                    && edge < quantities.length
                    && quantities[edge] < ForecastConstants.PART_PERIOD_SHARE * before.mean()) {
                quantities[edge] = Double.NaN;
            }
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
