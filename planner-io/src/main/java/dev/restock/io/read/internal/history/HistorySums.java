package dev.restock.io.read.internal.history;

import java.io.Serializable;

/**
 * The sums over all items that go into each item's demand. Those of a history's parts add up.
 *
 * @param unfinished the units in the period that today cuts
 * @param lastWhole those in the period before
 * @param soldFromToday whether anything sold from today on
 */
public record HistorySums(double unfinished, double lastWhole, boolean soldFromToday, WeekdaySales weekdays)
        implements Serializable {
    public HistorySums plus(HistorySums other) {
        return new HistorySums(
                unfinished + other.unfinished,
                lastWhole + other.lastWhole,
                soldFromToday || other.soldFromToday,
                weekdays.plus(other.weekdays));
    }
}
