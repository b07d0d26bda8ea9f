package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.detail;
import static dev.restock.io.write.table.Column.main;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.order.OrderLine;
import java.util.List;
import java.util.Objects;

/** The columns of {@code order}. */
public final class OrderColumns {
    private OrderColumns() {}

    /** Returns them in order. */
    public static List<Column<OrderLine>> all() {
        return List.of(
                main("supplier", "Supplier", ColumnType.TEXT, OrderLine::supplier),
                main("item", "Item", ColumnType.TEXT, line -> line.key().item()),
                main("location", "Location", ColumnType.TEXT, line -> line.key().location()),
                main("description", "Description", ColumnType.NAME, OrderLine::description),
                main("order_now", "Order", ColumnType.QUANTITY, OrderLine::quantity),
                main("packs", "Packs", ColumnType.QUANTITY, OrderLine::packs),
                detail("unit_cost", "Unit cost", ColumnType.MONEY, OrderLine::unitCost),
                main("value", "Value", ColumnType.MONEY, OrderLine::value),
                main("order_date", "Order on", ColumnType.TEXT, line -> Objects.toString(line.orderDate(), "")),
                main("due_date", "Due", ColumnType.TEXT, line -> Objects.toString(line.dueDate(), "")),
                detail("runs_out_on", "Runs out", ColumnType.TEXT, line -> Objects.toString(line.runsOutOn(), "")),
                detail("expedite", "Expedite", ColumnType.TEXT, line -> ResultColumns.expedite(line.expedite())),
                main("reason", "Reason", ColumnType.PROSE, OrderLine::reason));
    }
}
