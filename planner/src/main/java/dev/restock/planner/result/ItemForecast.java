package dev.restock.planner.result;

import dev.restock.planner.history.ItemKey;
import java.util.List;

/**
 * One item's demand by coming period.
 *
 * @param key which item
 * @param status how it fared
 * @param periods from the one that holds today; empty unless the status is OK
 * @param events those that hold for it, past and coming
 * @param notes sentences about this item; for an error, the message
 */
public record ItemForecast(
        ItemKey key, Status status, List<PeriodForecast> periods, List<EventPeriods> events, List<String> notes) {
    /**
     * Demand in one whole period.
     *
     * @param index counted from the start of the history
     * @param label its name
     * @param mean expected demand
     * @param standardDeviation with the forecast's own error
     * @param low the 10% point
     * @param high the 90% point
     */
    public record PeriodForecast(
            int index, String label, double mean, double standardDeviation, double low, double high) {}

    /**
     * When an event holds.
     *
     * @param name in lower case
     * @param from its start, in periods from the start of the history
     * @param to its end
     */
    public record EventPeriods(String name, double from, double to) {}
}
