package dev.restock.io.write.internal.report;

import static dev.restock.io.write.internal.report.Page.ATTENTION;

import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.write.internal.column.BacktestRow;
import dev.restock.io.write.internal.column.ResultColumns;
import dev.restock.io.write.internal.report.Page.Section;
import dev.restock.io.write.internal.report.Page.Tile;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Backtest.Item;
import dev.restock.planner.result.ForecastAccuracy;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a backtest: promised against delivered service, the strategies side by side, and the worst misses. */
public final class BacktestPage {

    /** A smaller miss of the promised fill rate is within the luck of one item's few orders. */
    private static final double LARGE_MISS = 0.1;

    private static final List<Column<Item>> ITEM_FIGURES = List.of(
            figure("demand", "Demand", ColumnType.QUANTITY, Strategy.RESTOCK, Replay::demand),
            figure("unserved", "Units short", ColumnType.QUANTITY, Strategy.RESTOCK, BacktestPage::unserved),
            figure("promised", "Promised", ColumnType.SHARE, Strategy.RESTOCK, Replay::promisedFillRate),
            figure("delivered", "Delivered", ColumnType.SHARE, Strategy.RESTOCK, Replay::deliveredFillRate),
            figure("stock", "Average stock", ColumnType.QUANTITY, Strategy.RESTOCK, Replay::averageStock),
            figure("orders", "Orders delivered", ColumnType.SHARE, Strategy.ORDERS, Replay::deliveredFillRate),
            figure("orders_stock", "Orders' stock", ColumnType.QUANTITY, Strategy.ORDERS, Replay::averageStock),
            figure("textbook", "Textbook delivered", ColumnType.SHARE, Strategy.TEXTBOOK, Replay::deliveredFillRate),
            figure("textbook_stock", "Textbook stock", ColumnType.QUANTITY, Strategy.TEXTBOOK, Replay::averageStock),
            figure("current", "Current delivered", ColumnType.SHARE, Strategy.CURRENT, Replay::deliveredFillRate),
            figure("current_stock", "Current stock", ColumnType.QUANTITY, Strategy.CURRENT, Replay::averageStock),
            BacktestRow.ACCURACY.get(0).<Item>from(Item::accuracy),
            BacktestRow.ACCURACY.get(1).<Item>from(Item::accuracy),
            Column.main("note", "Note", ColumnType.PROSE, Item::note));

    private static final List<Column<Replay>> FIGURES = Stream.concat(
                    BacktestRow.FIGURES.stream(), Stream.of(BacktestRow.SPOILED))
            .toList();

    private BacktestPage() {}

    private static Column<Item> figure(
            String name,
            String heading,
            ColumnType type,
            Strategy strategy,
            Function<Replay, @Nullable Double> reader) {
        return new Column<>(name, heading, type, true, item -> {
            for (Replay replay : item.replays()) {
                if (replay.strategy() == strategy) {
                    return reader.apply(replay);
                }
            }
            return null;
        });
    }

    private static double unserved(Replay replay) {
        Double delivered = replay.deliveredFillRate();
        return delivered == null ? 0 : PageNumbers.trim(replay.demand() * (1 - delivered));
    }

    private static boolean needsAttention(Item item) {
        if (item.replays().isEmpty()) {
            return item.status() == Status.ERROR;
        }
        Double promised = item.replays().get(0).promisedFillRate();
        Double delivered = item.replays().get(0).deliveredFillRate();
        return promised != null && delivered != null && promised - delivered > LARGE_MISS;
    }

    public static Page of(Backtest backtest) {
        SalesHistory history = backtest.history();
        List<Item> items = backtest.items().stream()
                .sorted(Comparator.<Item, Boolean>comparing(item -> item.status() != Status.ERROR)
                        .thenComparingDouble(item -> item.replays().isEmpty()
                                ? 1
                                : -unserved(item.replays().get(0))))
                .toList();
        List<Column<Item>> columns = ResultColumns.key(item -> item.history().key());
        columns.add(1, ResultColumns.DESCRIPTION.<Item>from(Item::history));
        columns.addAll(ITEM_FIGURES);
        ItemGrid<Item> grid = new ItemGrid<>(columns, List.of())
                .filter(ATTENTION, BacktestPage::needsAttention)
                .filter("Skipped", item -> item.status() == Status.SKIPPED)
                .periods(history);
        int detailed = ItemDetail.limit(history.length());
        for (int row = 0; row < items.size(); row++) {
            grid.add(items.get(row), row < detailed ? detail(items.get(row)) : null);
        }
        Section misses = grid.section(
                ATTENTION,
                items.stream().noneMatch(BacktestPage::needsAttention)
                        ? "No item missed its promised fill rate by more than 10 points."
                        : "These failed, or missed their promised fill rate by more than 10 points.",
                ItemGrid.pick(columns, "item description location unserved promised delivered note"));
        Stream<Section> warnings = backtest.summary().stream()
                .filter(sentence -> sentence.startsWith("Warning: "))
                .map(sentence -> Section.brief("Before you rely on it", sentence));
        return new Page(
                "Backtest",
                "Plans replayed on " + PlanPage.span(history, backtest.firstPeriod()) + ", which they had not seen",
                tiles(backtest),
                List.of(),
                Stream.concat(warnings, Stream.of(totals(backtest.totals()), accuracy(backtest.accuracy()), misses))
                        .toList(),
                chart(backtest),
                grid);
    }

    private static Section totals(List<Replay> totals) {
        String text = "The textbook formula takes demand as normal, with the history's mean and spread.";
        if (totals.stream().anyMatch(total -> total.strategy() == Strategy.ORDERS)) {
            text +=
                    " The row 'restock' follows standing rules, and 'orders' is what Restock would have bought at each review.";
        }
        return new Section("Totals", text, SmallTable.of(totals, FIGURES), "");
    }

    private static Section accuracy(@Nullable ForecastAccuracy accuracy) {
        return new Section(
                "Forecast",
                accuracy == null
                        ? "No held-out sales had a forecast."
                        : "Error and bias as shares of demand, beside those of a seasonal moving average. A positive bias means that it forecast too much.",
                SmallTable.of(Stream.ofNullable(accuracy).toList(), BacktestRow.ACCURACY),
                "");
    }

    private static ItemDetail detail(Item item) {
        return new ItemDetail()
                .history(item.history())
                .stock(item.stock())
                .table("Held-out periods", SmallTable.of(item.replays(), FIGURES));
    }

    private static String label(Strategy strategy) {
        return switch (strategy) {
            case RESTOCK -> "Restock";
            case TEXTBOOK -> "Textbook formula";
            case CURRENT -> "Current policy";
            case ORDERS -> "Restock's orders";
        };
    }

    private static List<Tile> tiles(Backtest backtest) {
        long replayed = backtest.items().stream()
                .filter(item -> item.status() == Status.OK)
                .count();
        List<Tile> tiles = new ArrayList<>();
        for (Replay total : backtest.totals()) {
            if (total.strategy() == Strategy.RESTOCK && total.promisedFillRate() != null) {
                tiles.add(new Tile("Promised", ColumnType.SHARE.show(total.promisedFillRate()), "served from stock"));
            }
            if (total.deliveredFillRate() != null) {
                tiles.add(new Tile(
                        label(total.strategy()) + " delivered",
                        ColumnType.SHARE.show(total.deliveredFillRate()),
                        "with " + PageNumbers.total(total.averageStock()) + " units in stock"));
            }
        }
        tiles.add(new Tile(
                "Items replayed",
                (double) replayed,
                "of " + Words.number(backtest.items().size())));
        return tiles;
    }

    private static @Nullable ServiceChart chart(Backtest backtest) {
        List<ServiceChart.Series> marks = new ArrayList<>();
        for (Replay total : backtest.totals()) {
            Double delivered = total.deliveredFillRate();
            if (delivered != null) {
                marks.add(ServiceChart.Series.at(label(total.strategy()), delivered, total.averageStock()));
            }
        }
        return marks.isEmpty()
                ? null
                : ServiceChart.inUnits("What each way of planning delivered. Lower right is better.", List.of(), marks);
    }
}
