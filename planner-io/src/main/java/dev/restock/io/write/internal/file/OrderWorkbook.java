package dev.restock.io.write.internal.file;

import dev.restock.io.write.internal.column.OrderColumns;
import dev.restock.io.write.internal.column.OrderText;
import dev.restock.io.write.internal.column.PickingList;
import dev.restock.io.write.internal.column.SupplierView;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.Provenance;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.Orders;
import dev.restock.planner.order.PurchaseOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The workbook of {@code order}: all lines with their reasons, a sheet to send to each supplier, the picking lists, and what to check. */
public final class OrderWorkbook extends WorkbookWriter<OrderLine> {
    private static final String TO_CHECK = "to check";
    private static final String LEAD_TIMES = "lead times";

    /** Excel's limit for the name of a sheet. */
    private static final int LONGEST_NAME = 31;

    private final Orders orders;

    /** In lower case, since Excel ignores case. It keeps the name "history" for itself. */
    private final Set<String> names = new HashSet<>(List.of(ABOUT, QUESTIONS, TO_CHECK, LEAD_TIMES, "history"));

    /** Starts the workbook; the caller writes the lines of its first sheet. */
    public OrderWorkbook(Orders orders, OutputStream out, Provenance provenance) {
        super(out, OrderColumns.all(), provenance);
        this.orders = orders;
        names.add(provenance.command().toLowerCase(Locale.ROOT));
    }

    @Override
    void addSheets(Workbook workbook) throws IOException {
        for (PurchaseOrder order : orders.purchaseOrders()) {
            if (!order.expected()) {
                SupplierView view = new SupplierView(order);
                Worksheet sheet = workbook.newWorksheet(sheetName(OrderText.supplier(order.supplier())));
                new SheetWriter<>(sheet, toSend(view.columns()))
                        .writeAll(order.lines())
                        .finish(view.valueColumn(), view.totals());
            }
        }
        for (PickingList list : PickingList.dueIn(orders)) {
            addList(workbook, sheetName("to " + list.destination()), list.lines(), toSend(list.columns()));
        }
        addList(workbook, TO_CHECK, orders.alerts(), OrderColumns.ALERTS);
        addList(workbook, LEAD_TIMES, orders.plan().suppliers(), OrderColumns.SUPPLIERS);
    }

    private static List<Column<OrderLine>> toSend(List<Column<OrderLine>> columns) {
        return columns.stream()
                .filter(column -> !SupplierView.isForTheBuyer(column))
                .toList();
    }

    private static <T> void addList(Workbook workbook, String name, List<T> rows, List<Column<T>> columns)
            throws IOException {
        if (!rows.isEmpty()) {
            new SheetWriter<>(workbook.newWorksheet(name), columns)
                    .writeAll(rows)
                    .finish();
        }
    }

    /** Returns a name that Excel takes, and that no other sheet has. */
    private String sheetName(String supplier) {
        String plain = supplier.replaceAll("[\\[\\]:*?/\\\\'\\p{Cc}\\x{10000}-\\x{10FFFF}]", " ")
                .strip();
        plain = plain.isEmpty() ? "supplier" : plain;
        String name = shortened(plain, "");
        for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = shortened(plain, " (" + number + ")");
        }
        return name;
    }

    private static String shortened(String name, String suffix) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length()))
                        .strip()
                + suffix;
    }
}
