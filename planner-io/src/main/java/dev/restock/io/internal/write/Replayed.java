package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.main;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code backtest}: one strategy, for an item or for the catalogue.
 *
 * @param total whether the row sums up the catalogue; then its key is empty
 * @param key which item
 * @param status how it fared
 * @param replay present when the status is OK
 * @param note why the item was not replayed
 */
public record Replayed(
        boolean total, ItemKey key, Status status, @Nullable Replay replay, String note) {

    /** The figures of one strategy. */
    public static final List<Column<Replay>> FIGURES = List.of(
            main("strategy", "Strategy", Kind.TEXT, replay -> replay.strategy().toString()),
            main("demand", "Demand", Kind.QUANTITY, Replay::demand),
            main("promised_fill_rate", "Promised fill rate", Kind.SHARE, Replay::promisedFillRate),
            main("delivered_fill_rate", "Delivered fill rate", Kind.SHARE, Replay::deliveredFillRate),
            main("average_stock", "Average stock", Kind.QUANTITY, Replay::averageStock),
            main("orders", "Orders", Kind.QUANTITY, Replay::orders),
            main("annual_cost", "Annual cost", Kind.MONEY, Replay::annualCost));

    /** Returns the items' rows and then the totals, which a terminal so keeps in view. */
    public static List<Replayed> rows(Backtest backtest) {
        List<Replayed> rows = new ArrayList<>();
        for (Backtest.Item item : backtest.items()) {
            ItemKey key = item.history().key();
            if (item.replays().isEmpty()) {
                rows.add(new Replayed(false, key, item.status(), null, item.note()));
            }
            item.replays().forEach(replay -> rows.add(new Replayed(false, key, item.status(), replay, item.note())));
        }
        backtest.totals().forEach(replay -> rows.add(new Replayed(true, ItemKey.of(""), Status.OK, replay, "")));
        return rows;
    }

    /** Returns the columns of {@code backtest}. */
    public static List<Column<Replayed>> columns() {
        List<Column<Replayed>> columns = new ArrayList<>(ResultColumns.key(Replayed::key));
        columns.add(main("scope", "Scope", Kind.TEXT, row -> row.total() ? "total" : "item"));
        columns.add(ResultColumns.status(Replayed::status));
        FIGURES.forEach(column -> columns.add(column.<Replayed>of(Replayed::replay)));
        columns.add(ResultColumns.note(Replayed::note));
        return columns;
    }
}
