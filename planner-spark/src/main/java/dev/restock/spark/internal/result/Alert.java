package dev.restock.spark.internal.result;

import static dev.restock.io.write.table.Column.main;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.result.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row for someone to look at: an item without a result, or an order's alert. */
public record Alert(
        String kind,
        String supplier,
        ItemKey key,
        String description,
        @Nullable Double quantity,
        @Nullable Double amount,
        String message) {
    public static final List<Column<Alert>> COLUMNS = List.of(
            main("kind", "", ColumnType.TEXT, Alert::kind),
            main("supplier", "", ColumnType.TEXT, Alert::supplier),
            main("item", "", ColumnType.TEXT, alert -> alert.key.item()),
            main("location", "", ColumnType.TEXT, alert -> alert.key.location()),
            main("description", "", ColumnType.NAME, Alert::description),
            main("quantity", "", ColumnType.QUANTITY, Alert::quantity),
            main("amount", "", ColumnType.MONEY, Alert::amount),
            main("message", "", ColumnType.PROSE, Alert::message));

    public static Alert of(OrderAlert alert) {
        return new Alert(
                alert.kind().toString(),
                alert.supplier(),
                alert.key(),
                alert.description(),
                alert.quantity(),
                alert.amount(),
                alert.message());
    }

    /** Returns the row of an item that failed or was skipped. */
    public static Alert of(ItemHistory item, Status status, List<String> notes) {
        return new Alert(status.toString(), "", item.key(), item.description(), null, null, String.join(" ", notes));
    }
}
