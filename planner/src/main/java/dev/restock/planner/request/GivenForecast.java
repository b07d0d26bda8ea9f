package dev.restock.planner.request;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import dev.restock.planner.history.ItemKey;
import org.jspecify.annotations.Nullable;

/**
 * The user's figure for one item's demand in one period, which replaces the forecast's.
 *
 * @param key which item; without a location, it is the item's only one
 * @param period a forecast's label, a day as {@code 2027-01-04}, a week as {@code 2027-W01}, a month as {@code 2027-01} or a year as {@code 2027}.
 *     Days that are a week or a month apart stand for those periods.
 * @param mean expected demand
 * @param standardDeviation null to keep the forecast's relative spread
 */
public record GivenForecast(
        ItemKey key, String period, double mean, @Nullable Double standardDeviation) {
    /** Checks the figures. */
    public GivenForecast {
        check("mean", mean);
        check("sd", standardDeviation == null ? 0 : standardDeviation);
    }

    private static void check(String name, double figure) {
        if (!(figure >= 0 && figure <= 1e15)) {
            throw new InputException("", name, Numbers.show(figure) + " is not from 0 to 1e15. Give it in units.");
        }
    }
}
