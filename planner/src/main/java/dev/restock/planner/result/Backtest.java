package dev.restock.planner.result;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans replayed on sales that they had not seen.
 *
 * @param history all the sales
 * @param firstPeriod the first held-out period, counted from 0
 * @param items in the history's order
 * @param totals one for each strategy, over the items that have it
 * @param summary sentences on what was replayed
 * @param accuracy over the replayed items; null without demand
 */
public record Backtest(
        SalesHistory history,
        int firstPeriod,
        List<Item> items,
        List<Replay> totals,
        List<String> summary,
        @Nullable ForecastAccuracy accuracy) {
    /** Creates a backtest without the forecast's errors. */
    public Backtest(
            SalesHistory history, int firstPeriod, List<Item> items, List<Replay> totals, List<String> summary) {
        this(history, firstPeriod, items, totals, summary, null);
    }

    /**
     * One item's replays.
     *
     * @param history its sales
     * @param status OK if it was replayed
     * @param replays Restock's first; empty unless the status is OK
     * @param stock under Restock's plans, less backorders, at the end of each held-out period
     * @param note why it was not replayed; else empty
     * @param accuracy null unless it was replayed and had demand
     */
    public record Item(
            ItemHistory history,
            Status status,
            List<Replay> replays,
            List<Double> stock,
            String note,
            @Nullable ForecastAccuracy accuracy) {
        /** Creates an item without the forecast's errors. */
        public Item(ItemHistory history, Status status, List<Replay> replays, List<Double> stock, String note) {
            this(history, status, replays, stock, note, null);
        }
    }
}
