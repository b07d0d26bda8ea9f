package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.main;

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
public record PeriodDemand(ItemKey key, String period, double quantity) {
    /** Returns an item's rows from its first sale on. */
    public static List<PeriodDemand> rows(SalesHistory history, ItemHistory item) {
        return IntStream.range(0, item.length())
                .dropWhile(period -> !item.isKnown(period))
                .mapToObj(
                        period -> new PeriodDemand(item.key(), history.labels().get(period), item.quantity(period)))
                .toList();
    }

    /** Returns the columns of {@code history}, with {@code location} only if an item has one. */
    public static List<Column<PeriodDemand>> columns(SalesHistory history) {
        boolean located =
                history.items().stream().anyMatch(item -> !item.key().location().isEmpty());
        List<Column<PeriodDemand>> columns =
                new ArrayList<>(ResultColumns.key(PeriodDemand::key).subList(0, located ? 2 : 1));
        columns.add(main("period", "Period", Kind.TEXT, PeriodDemand::period));
        columns.add(main("quantity", "Quantity", Kind.QUANTITY, PeriodDemand::quantity));
        return columns;
    }
}
