package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.main;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.ForecastAccuracy;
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
 * @param accuracy shown only on the rows of Restock's own strategy
 */
public record BacktestRow(
        boolean total,
        ItemKey key,
        Status status,
        @Nullable Replay replay,
        String note,
        @Nullable ForecastAccuracy accuracy) {

    /** The figures of one strategy. */
    public static final List<Column<Replay>> FIGURES = List.of(
            main("strategy", "Strategy", ColumnType.TEXT, replay -> String.valueOf(replay.strategy())),
            main("demand", "Demand", ColumnType.QUANTITY, Replay::demand),
            main("promised_fill_rate", "Promised fill rate", ColumnType.SHARE, Replay::promisedFillRate),
            main("delivered_fill_rate", "Delivered fill rate", ColumnType.SHARE, Replay::deliveredFillRate),
            main("average_stock", "Average stock", ColumnType.QUANTITY, Replay::averageStock),
            main("orders", "Orders", ColumnType.QUANTITY, Replay::orders),
            main("annual_cost", "Annual cost", ColumnType.MONEY, Replay::annualCost));

    public static final Column<Replay> SPOILED =
            Column.detail("spoiled", "Spoiled", ColumnType.QUANTITY, Replay::spoiled);

    /** The forecast's errors, and those of a seasonal moving average. */
    public static final List<Column<ForecastAccuracy>> ACCURACY = List.of(
            Column.detail("forecast_error", "Forecast error", ColumnType.SHARE, ForecastAccuracy::error),
            Column.detail("forecast_bias", "Forecast bias", ColumnType.SHARE, ForecastAccuracy::bias),
            Column.detail(
                    "moving_average_error",
                    "Moving average's error",
                    ColumnType.SHARE,
                    ForecastAccuracy::movingAverageError),
            Column.detail(
                    "moving_average_bias",
                    "Moving average's bias",
                    ColumnType.SHARE,
                    ForecastAccuracy::movingAverageBias));

    /** Returns the items' rows and then the totals, which a terminal so keeps in view. */
    public static List<BacktestRow> rows(Backtest backtest) {
        List<BacktestRow> rows = new ArrayList<>();
        for (Backtest.Item item : backtest.items()) {
            ItemKey key = item.history().key();
            if (item.replays().isEmpty()) {
                rows.add(new BacktestRow(false, key, item.status(), null, item.note(), null));
            }
            for (Replay replay : item.replays()) {
                rows.add(new BacktestRow(false, key, item.status(), replay, item.note(), item.accuracy()));
            }
        }
        for (Replay replay : backtest.totals()) {
            rows.add(new BacktestRow(true, ItemKey.of(""), Status.OK, replay, "", backtest.accuracy()));
        }
        return rows;
    }

    private @Nullable ForecastAccuracy shownAccuracy() {
        return replay != null && replay.strategy() == Replay.Strategy.RESTOCK ? accuracy : null;
    }

    /** Returns the columns of {@code backtest}. */
    public static List<Column<BacktestRow>> columns() {
        List<Column<BacktestRow>> columns = ResultColumns.key(BacktestRow::key);
        columns.add(main("scope", "Scope", ColumnType.TEXT, row -> row.total() ? "total" : "item"));
        columns.add(ResultColumns.status(BacktestRow::status));
        columns.addAll(ResultColumns.from(FIGURES, BacktestRow::replay));
        columns.add(ResultColumns.note(BacktestRow::note));
        columns.addAll(ResultColumns.from(ACCURACY, BacktestRow::shownAccuracy));
        columns.add(SPOILED.from(BacktestRow::replay));
        return columns;
    }
}
