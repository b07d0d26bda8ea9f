package dev.restock.io.internal.report;

import dev.restock.io.internal.report.Page.Section;
import dev.restock.io.internal.report.Page.ServiceChart;
import dev.restock.io.internal.report.Page.Tile;
import dev.restock.io.internal.write.Column;
import dev.restock.io.internal.write.Kind;
import dev.restock.io.internal.write.Replayed;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Backtest.Item;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out a backtest: promised against delivered service, the strategies side by side, and the worst misses. */
final class BacktestPage {
    private static final String ATTENTION = "Needs attention";

    /** A smaller miss of the promised fill rate is within the luck of one item's few orders. */
    private static final double LARGE_MISS = 0.1;

    private static final List<Column<Item>> COLUMNS = List.of(
            text("item", "Item", Kind.TEXT, item -> item.history().key().item()),
            text("description", "Description", Kind.NAME, item -> item.history().description()),
            text("location", "Location", Kind.TEXT, item -> item.history().key().location()),
            figure("demand", "Demand", Kind.QUANTITY, Strategy.RESTOCK, Replay::demand),
            figure("unserved", "Units short", Kind.QUANTITY, Strategy.RESTOCK, BacktestPage::unserved),
            figure("promised", "Promised", Kind.SHARE, Strategy.RESTOCK, Replay::promisedFillRate),
            figure("delivered", "Delivered", Kind.SHARE, Strategy.RESTOCK, Replay::deliveredFillRate),
            figure("stock", "Average stock", Kind.QUANTITY, Strategy.RESTOCK, Replay::averageStock),
            figure("textbook", "Textbook delivered", Kind.SHARE, Strategy.TEXTBOOK, Replay::deliveredFillRate),
            figure("textbook_stock", "Textbook stock", Kind.QUANTITY, Strategy.TEXTBOOK, Replay::averageStock),
            figure("current", "Current delivered", Kind.SHARE, Strategy.CURRENT, Replay::deliveredFillRate),
            figure("current_stock", "Current stock", Kind.QUANTITY, Strategy.CURRENT, Replay::averageStock),
            text("note", "Note", Kind.PROSE, Item::note));

    private BacktestPage() {}

    private static Column<Item> text(String name, String heading, Kind kind, Function<Item, String> reader) {
        return new Column<>(name, heading, kind, true, reader::apply);
    }

    private static Column<Item> figure(
            String name, String heading, Kind kind, Strategy strategy, Function<Replay, @Nullable Double> reader) {
        return new Column<>(name, heading, kind, true, item -> {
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
        return delivered == null ? 0 : Figures.trim(replay.demand() * (1 - delivered));
    }

    private static boolean needsAttention(Item item) {
        if (item.replays().isEmpty()) {
            return item.status() == Status.ERROR;
        }
        Double promised = item.replays().get(0).promisedFillRate();
        Double delivered = item.replays().get(0).deliveredFillRate();
        return promised != null && delivered != null && promised - delivered > LARGE_MISS;
    }

    static Page of(Backtest backtest) {
        SalesHistory history = backtest.history();
        List<Item> items = backtest.items().stream()
                .sorted(Comparator.<Item, Boolean>comparing(item -> item.status() != Status.ERROR)
                        .thenComparingDouble(item -> item.replays().isEmpty()
                                ? 1
                                : -unserved(item.replays().get(0))))
                .toList();
        Grid<Item> grid = new Grid<>(COLUMNS, List.of())
                .filter(ATTENTION, BacktestPage::needsAttention)
                .filter("Skipped", item -> item.status() == Status.SKIPPED)
                .periods(history.period().toString(), history.labels());
        int detailed = Detail.limit(history.length());
        for (int row = 0; row < items.size(); row++) {
            grid.add(items.get(row), row < detailed ? detail(items.get(row)) : null);
        }
        List<Integer> misses = IntStream.range(0, items.size())
                .filter(row -> needsAttention(items.get(row)))
                .boxed()
                .toList();
        return new Page(
                "Backtest",
                "Plans replayed on " + PlanPage.span(history, backtest.firstPeriod()) + ", which they had not seen",
                tiles(backtest),
                List.of(
                        new Section(
                                "Totals",
                                "The textbook formula takes demand as normal, with the history's mean and spread.",
                                SmallTable.of(backtest.totals(), Replayed.FIGURES),
                                ""),
                        Section.of(
                                ATTENTION,
                                misses.isEmpty()
                                        ? "No item missed its promised fill rate by more than 10 points."
                                        : "These failed, or missed their promised fill rate by more than 10 points.",
                                misses,
                                items::get,
                                Grid.pick(
                                        COLUMNS,
                                        "item",
                                        "description",
                                        "location",
                                        "unserved",
                                        "promised",
                                        "delivered",
                                        "note"))),
                chart(backtest),
                grid);
    }

    private static Detail detail(Item item) {
        return new Detail()
                .history(item.history())
                .stock(item.stock())
                .table("Held-out periods", SmallTable.of(item.replays(), Replayed.FIGURES));
    }

    private static String label(Strategy strategy) {
        return switch (strategy) {
            case RESTOCK -> "Restock";
            case TEXTBOOK -> "Textbook formula";
            case CURRENT -> "Current policy";
        };
    }

    private static List<Tile> tiles(Backtest backtest) {
        long replayed = backtest.items().stream()
                .filter(item -> item.status() == Status.OK)
                .count();
        List<Tile> tiles = new ArrayList<>();
        for (Replay total : backtest.totals()) {
            if (total.strategy() == Strategy.RESTOCK && total.promisedFillRate() != null) {
                tiles.add(new Tile("Promised", Kind.SHARE.show(total.promisedFillRate()), "served from stock"));
            }
            if (total.deliveredFillRate() != null) {
                tiles.add(new Tile(
                        label(total.strategy()) + " delivered",
                        Kind.SHARE.show(total.deliveredFillRate()),
                        "with " + Figures.total(total.averageStock()) + " units in stock"));
            }
        }
        tiles.add(new Tile(
                "Items replayed",
                Figures.total((double) replayed),
                "of " + Figures.total(backtest.items().size())));
        return tiles;
    }

    private static @Nullable ServiceChart chart(Backtest backtest) {
        List<Page.Mark> marks = new ArrayList<>();
        for (Replay total : backtest.totals()) {
            Double delivered = total.deliveredFillRate();
            if (delivered != null) {
                marks.add(new Page.Mark(label(total.strategy()), delivered, total.averageStock()));
            }
        }
        return marks.isEmpty()
                ? null
                : new ServiceChart("What each way of planning delivered. Lower right is better.", List.of(), marks);
    }
}
