package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastModel;
import dev.restock.api.Numbers;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Doubts the end of one item's history where it is far from what the earlier periods forecast. The latest periods weigh
 * most in a forecast, so an accident among them does the most harm.
 */
record ItemEnd(DemandSeries series, ForecastModel model, Period period, ItemNotes notes) {
    /** Returns the series without the periods that are doubted. */
    DemandSeries cleaned() {
        return new ItemEnd(withoutCollapse(), model, period, notes).withoutSpike();
    }

    /** One last period far below the forecast, after a usual one, is more often unfinished than a real fall. */
    private DemandSeries withoutCollapse() {
        int last = series.length() - 1;
        if (last < 1
                || !series.isKnown(last)
                || HistoryCleaner.eventPeriods(series).get(last)
                || series.edges().unfinishedShare() > 0) {
            return series;
        }
        double limit = ForecastConstants.COLLAPSE_RATIO * recent(last).getAverage();
        if (!(series.quantity(last) < limit && series.quantity(last - 1) > limit)
                || sales(last) < ForecastConstants.LEAST_SALES
                || !isSteady(last)) {
            return series;
        }
        Expected expected = expected(last, last);
        double sold = series.quantity(last);
        if (sold >= ForecastConstants.COLLAPSE_RATIO * expected.mean
                || expected.mean - sold <= ForecastConstants.COLLAPSE_SCORE * Math.sqrt(expected.variance)) {
            return series;
        }
        notes.doubt(
                "last period doubted",
                "Its last %s sold %s where about %s were expected, and is left out. If the period is unfinished, give {today}; if demand has fallen, give demand_mean.",
                period.toString(),
                Numbers.show(sold),
                Numbers.show(Math.rint(expected.mean)));
        double[] quantities = series.quantities();
        quantities[last] = Double.NaN;
        return HistoryCleaner.withoutUnfinishedPeriod(series.withQuantities(quantities));
    }

    /** A peak among the last periods, above all recent ones and far above its forecast, is left out unless it lasts. */
    private DemandSeries withoutSpike() {
        int first = series.length() - ForecastConstants.endPeriods(series.periodsPerYear());
        if (first < 1) {
            return series;
        }
        DoubleSummaryStatistics recent = recent(first);
        double least = Math.max(
                ForecastConstants.SPIKE_RATIO * recent.getAverage(),
                ForecastConstants.SPIKE_OVER_RECENT * recent.getMax());
        BitSet explained = HistoryCleaner.eventPeriods(series);
        List<Integer> spikes = new ArrayList<>(0);
        for (int t = first; t < series.length(); t++) {
            if (series.quantity(t) > least
                    && !explained.get(t)
                    && sales(first) >= ForecastConstants.LEAST_SALES
                    && isFarAboveForecast(first, t)) {
                spikes.add(t);
            }
        }
        if (spikes.isEmpty() || ForecastConstants.isLasting(spikes.size(), series.length() - first)) {
            return series;
        }
        double[] quantities = series.quantities();
        int peak = Collections.max(spikes, Comparator.comparingDouble(series::quantity));
        spikes.forEach(t -> quantities[t] = Double.NaN);
        notes.doubt(
                "recent spike doubted",
                "A recent %s sold %s where about %s were expected, and is left out. If that was a promotion, name it in {events}; if it will last, give {forecast} or demand_mean.",
                period.toString(),
                Numbers.show(series.quantity(peak)),
                Numbers.show(Math.rint(expected(first, peak).mean)));
        return series.withQuantities(quantities);
    }

    private boolean isFarAboveForecast(int origin, int t) {
        Expected expected = expected(origin, t);
        return Math.sqrt(expected.variance) < ForecastConstants.STEADY_VARIATION * expected.mean
                && series.quantity(t) > ForecastConstants.SPIKE_RATIO * expected.mean
                && series.quantity(t)
                        > expected.mean + ForecastConstants.SPIKE_SCORE * Math.sqrt(Math.max(1, expected.variance));
    }

    /** The forecast of one period. */
    private record Expected(double mean, double variance) {}

    /** Forecasts a period from those before {@code origin}. */
    private Expected expected(int origin, int t) {
        DemandSeries before = HistoryCleaner.withoutOutlier(
                series.withQuantities(Arrays.copyOf(series.quantities(), origin)), period, new ItemNotes());
        int ahead = t - origin;
        DemandForecast forecast = model.forecast(before, ahead + 1);
        if (forecast == null) {
            return new Expected(0, 0);
        }
        double mean = forecast.mean(ahead);
        return new Expected(mean, forecast.noiseVariance(ahead) + mean * mean * forecast.levelVariance(ahead));
    }

    // The rough figures below spare most items a second forecast.

    private int sales(int end) {
        int sales = 0;
        for (int t = 0; t < end; t++) {
            sales += series.quantity(t) > 0 ? 1 : 0;
        }
        return sales;
    }

    /** Returns the known periods of the half year before this one. */
    private DoubleSummaryStatistics recent(int end) {
        int periods = Math.max(ForecastConstants.USUAL_PERIODS, series.periodsPerYear() / 2);
        DoubleSummaryStatistics recent = new DoubleSummaryStatistics();
        for (int t = Math.max(0, end - periods); t < end; t++) {
            if (series.isKnown(t)) {
                recent.accept(series.quantity(t));
            }
        }
        return recent;
    }

    /** Returns whether no recent period was as low as this one. */
    private boolean isSteady(int last) {
        return IntStream.range(Math.max(0, last - ForecastConstants.USUAL_PERIODS), last)
                .noneMatch(t -> series.quantity(t) <= series.quantity(last));
    }
}
