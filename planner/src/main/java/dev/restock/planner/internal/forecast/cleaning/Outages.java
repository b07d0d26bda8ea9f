package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.DemandSeries;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Phrases;

/** Leaves out the times in which an item was missing rather than unwanted, so that its forecast is what it sells while it is there. */
final class Outages {
    private Outages() {}

    /** Returns the series without the outages that have ended. One of the last quarter is pointed out. */
    static DemandSeries without(DemandSeries series, Period period, ItemNotes notes) {
        int perYear = series.periodsPerYear();
        double[] sold = Silence.ordinarySales(series);
        DemandSeries kept = series;
        Silence latest = null;
        for (Silence silence : Silence.unusual(sold, perYear)) {
            if (silence.to() < sold.length && isOutage(silence, sold, perYear)) {
                kept = silence.leftOutOf(kept);
                latest = silence;
            }
        }
        if (latest != null && sold.length - latest.to() <= perYear / 4) {
            notes.doubt(
                    "gap in sales",
                    "It sold nothing for %s, and sells again. So it is taken to have been out of supply, and that time is left out. If such gaps are how it sells, give demand_mean.",
                    Phrases.count(latest.to() - latest.from(), period.toString()));
        }
        return kept;
    }

    /** Returns whether the item sold alike on both sides of a silence, and often enough to rule out chance. */
    private static boolean isOutage(Silence silence, double[] sold, int perYear) {
        Silence.Stretch before = silence.before();
        Silence.Stretch after = Silence.Stretch.of(sold, silence.to(), silence.to() + Silence.window(perYear));
        Silence.Stretch around =
                new Silence.Stretch(before.periods() + after.periods(), before.sales() + after.sales(), 0);
        return after.resumes(before)
                && around.rulesOut(silence.periodsOf(sold), ForecastConstants.OUTAGE_SURPRISE)
                && !silence.mayBeSeason(sold, perYear);
    }
}
