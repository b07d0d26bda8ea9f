package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.api.Numbers;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import dev.restock.planner.internal.support.ItemNotes;
import java.util.*;
import org.jspecify.annotations.Nullable;

/**
 * Whether an item has stopped selling.
 *
 * @param idlePeriods of an unusual silence at the end of its history; else 0
 * @param chance that it sells in a coming period as it did before; 1 for an item that is not in doubt
 * @param season what it sold a year ago, if that may have been a season; else null
 */
public record Obsolescence(
        int idlePeriods, double chance, @Nullable Season season) {
    public static final Obsolescence NONE = new Obsolescence(0, 1, null);

    /** A doubt that is put among the orders even where its item has no line. */
    public static final String SEASON_MAY_START = "season may start";

    /** Sales of {@code mean} a period, which would begin again in so many periods. */
    record Season(int periodsAhead, double mean) {}

    /** Returns whether a return is too unlikely to stock for. */
    public boolean obsolete() {
        return chance < ForecastConstants.LEAST_COMEBACK_CHANCE;
    }

    /** Returns the share of its former demand that is planned for. */
    public double plannedShare() {
        return Math.min(
                1, Math.max(chance, ForecastConstants.LEAST_COMEBACK_CHANCE) / ForecastConstants.FULL_COMEBACK_CHANCE);
    }

    /** One season cannot be told from an item that was dropped. So the buyer is asked from two months before it has to be ordered. */
    public void checkSeason(double protectionPeriods, Period period, ItemNotes notes) {
        if (season != null && season.periodsAhead < protectionPeriods + period.perYear() / 6.0) {
            notes.doubt(
                    SEASON_MAY_START,
                    "Last year it sold about %s a %s from around this time, and then stopped. If that was its season, give {forecast} or demand_mean; if it no longer sells, set discontinued.",
                    Numbers.show(Math.rint(season.mean)),
                    period.toString());
        }
    }
}
