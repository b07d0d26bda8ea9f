package dev.restock.planner.internal.policy;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.result.Policy;

/** Notes why a buyer should look at a planned item. */
final class Attention {
    private static final int SHORT_HISTORY = 6;

    /** A reorder point stands out above this many years of sales, unless it is only a few units. */
    private static final double MOST_YEARS = 2;

    private static final double FEW_UNITS = 5;

    private Attention() {}

    static void check(ForecastedItem forecast, Policy policy, ItemNotes notes) {
        checkBasis(forecast, notes);
        if (forecast.basis() == ForecastedItem.Basis.OWN_SALES) {
            checkCover(forecast.item().history(), forecast.parameters().period(), policy, notes);
        }
        if (forecast.item().fields().getOr(Fields.ON_HAND, 1.0) <= 0) {
            notes.note(PlanMessage.NO_STOCK.with());
        }
    }

    /** Notes a forecast that rests on little. */
    static void checkBasis(ForecastedItem forecast, ItemNotes notes) {
        if (forecast.basis() == ForecastedItem.Basis.OWN_SALES) {
            checkHistory(forecast.item().history(), forecast.parameters().period(), notes);
        } else if (forecast.basis() == ForecastedItem.Basis.OTHER_ITEMS) {
            notes.note(PlanMessage.NEVER_SOLD.with());
        }
    }

    private static void checkHistory(ItemHistory history, Period period, ItemNotes notes) {
        int known = history.known().length;
        if (known < SHORT_HISTORY) {
            notes.note(PlanMessage.SHORT_HISTORY.with(
                    known == 0 ? "part of a " + period : known + " " + period + (known == 1 ? "" : "s")));
        }
        int unknown = 0;
        for (int t = history.length() - 1; t >= 0 && !history.isKnown(t); t--) {
            unknown++;
        }
        if (known > 0 && unknown >= SHORT_HISTORY) {
            notes.note(PlanMessage.NO_RECENT_FIGURES.with(unknown, period.toString()));
        }
    }

    /** Rare, large sales make a high target cost years of stock. */
    private static void checkCover(ItemHistory history, Period period, Policy policy, ItemNotes notes) {
        int periods = (int) Math.min(history.length(), MOST_YEARS * period.perYear());
        double sold = CatalogueSample.volume(history, history.length() - periods);
        if (sold > 0
                && history.known().length >= SHORT_HISTORY
                && policy.reorderPoint() > Math.max(FEW_UNITS, sold * MOST_YEARS * period.perYear() / periods)) {
            notes.note(PlanMessage.YEARS_OF_STOCK.with());
        }
    }
}
