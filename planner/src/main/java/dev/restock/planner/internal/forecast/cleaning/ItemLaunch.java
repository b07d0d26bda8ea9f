package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.api.Numbers;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Leaves out the first weeks of a new item where they are no guide to its latest ones: a spike at its launch, or the start of
 * a rise. A forecaster remembers for as long as suits the catalogue, which is too long for either.
 */
final class ItemLaunch {
    private ItemLaunch() {}

    /** Returns the series from where the item's present rate began. */
    static DemandSeries withoutFirstWeeks(DemandSeries series, Period period, ItemNotes notes) {
        int length = series.length();
        int first = 0;
        while (first < length && !series.isKnown(first)) {
            first++;
        }
        int block = Math.max(1, series.periodsPerYear() / 52);
        if (first == 0 || length - first > Math.max(ForecastConstants.USUAL_PERIODS, series.periodsPerYear() / 2)) {
            return series;
        }
        double[] sold = Silence.ordinarySales(series);
        int[] starts = IntStream.iterate(length - (length - first) / block * block, t -> t < length, t -> t + block)
                .filter(t -> Silence.Stretch.of(sold, t, t + block).periods() > 0)
                .toArray();
        double[] weeks = Arrays.stream(starts)
                .mapToDouble(t -> block * Silence.Stretch.of(sold, t, t + block).mean())
                .toArray();
        int cut = startOfPresentRate(weeks);
        if (cut == 0) {
            return series;
        }
        notes.doubt(
                "launch",
                "It is new, and has gone from %s to %s a %s. The forecast rests on its last %s alone. If you expect more change, give {forecast} or demand_mean.",
                Numbers.show(Math.rint(weeks[0])),
                Numbers.show(Math.rint(weeks[weeks.length - 1])),
                block > 1 ? "week" : period.toString(),
                HistoryCleaner.span(length - starts[cut], period));
        double[] quantities = series.quantities();
        Arrays.fill(quantities, 0, starts[cut], Double.NaN);
        return series.withQuantities(quantities);
    }

    /** Returns the first week of the present rate, or 0 if the weeks before it do not stand apart. */
    private static int startOfPresentRate(double[] weeks) {
        int last = weeks.length - 1;
        if (weeks.length < ForecastConstants.LEAST_LAUNCH_WEEKS || StatUtils.min(weeks) == 0) {
            return 0;
        }
        int settled = IntStream.range(0, last)
                .filter(week -> hasSettled(weeks, week))
                .findFirst()
                .orElse(last - 1);
        boolean lasted = weeks.length - settled >= ForecastConstants.LEAST_LAUNCH_WEEKS;
        if (settled == 0 || !(followsCourse(weeks) || (settled <= 2 && lasted))) {
            return 0;
        }
        // A rise that reaches into the last weeks may go on.
        boolean mayRise = weeks[0] < weeks[last] && weeks.length - settled <= ForecastConstants.LEAST_LAUNCH_WEEKS;
        boolean rising = IntStream.range(0, last).allMatch(week -> weeks[week] < weeks[week + 1]);
        int cut = rising ? last : mayRise ? last - 1 : settled;
        double before = StatUtils.mean(weeks, 0, settled);
        double now = StatUtils.mean(weeks, cut, weeks.length - cut);
        boolean apart = Math.max(before, now) >= ForecastConstants.LAUNCH_RATIO * Math.min(before, now)
                && Math.abs(before - now) > ForecastConstants.END_SCORE * Math.sqrt(now);
        return apart ? cut : 0;
    }

    /** Returns whether each week is much nearer to the one before than to the mean, by von Neumann's ratio in logarithms. */
    private static boolean followsCourse(double[] weeks) {
        double[] logs = Arrays.stream(weeks).map(Math::log).toArray();
        double steps = IntStream.range(1, logs.length)
                .mapToDouble(week -> Math.pow(logs[week] - logs[week - 1], 2))
                .average()
                .orElseThrow();
        return steps < ForecastConstants.COURSE_RATIO * StatUtils.variance(logs);
    }

    private static boolean hasSettled(double[] weeks, int from) {
        int count = weeks.length - from;
        double mean = StatUtils.mean(weeks, from, count);
        return StatUtils.variance(weeks, from, count) < mean + Math.pow(ForecastConstants.SETTLED_VARIATION * mean, 2);
    }
}
