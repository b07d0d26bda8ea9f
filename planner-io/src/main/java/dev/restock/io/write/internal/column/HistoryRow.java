package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.main;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of {@code history}.
 *
 * @param key which item
 * @param period its label
 * @param quantity demand, or {@link ItemHistory#MISSING}, which is written as a blank
 */
public record HistoryRow(ItemKey key, String period, double quantity) {
    /** Returns an item's rows from its first sale on. */
    public static List<HistoryRow> rows(SalesHistory history, ItemHistory item) {
        return IntStream.range(0, item.length())
                .dropWhile(period -> !item.isKnown(period))
                .mapToObj(period -> new HistoryRow(item.key(), history.labels().get(period), item.quantity(period)))
                .toList();
    }

    /** Returns the columns of {@code history}, with {@code location} only if an item has one. */
    public static List<Column<HistoryRow>> columns(SalesHistory history) {
        boolean located =
                history.items().stream().anyMatch(item -> !item.key().location().isEmpty());
        List<Column<HistoryRow>> columns =
                new ArrayList<>(ResultColumns.key(HistoryRow::key).subList(0, located ? 2 : 1));
        columns.add(main("period", "Period", ColumnType.TEXT, HistoryRow::period));
        columns.add(main("quantity", "Quantity", ColumnType.QUANTITY, HistoryRow::quantity));
        return columns;
    }
}
