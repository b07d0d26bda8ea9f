package dev.restock.io.read.internal.list;

import static dev.restock.io.read.internal.column.Role.Content.NUMBER;
import static dev.restock.io.read.internal.column.Role.Content.TEXT;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Units;
import dev.restock.io.read.internal.column.Role;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how much of a purchase order line is still to come, and in what unit. */
final class OrderQuantity {
    private static final Role OUTSTANDING = Role.optional("outstanding", NUMBER);
    private static final Role RECEIVED = Role.optional("received", NUMBER);
    private static final Role CANCELLED = Role.optional("cancelled_quantity", NUMBER);
    private static final Role STOCK_QUANTITY = Role.optional("stock_quantity", NUMBER);
    private static final Role CONVERSION = Role.optional("conversion_factor", NUMBER);
    static final Role QUANTITY = Role.optional("quantity", NUMBER);
    static final Role UNIT = Role.optional("unit", TEXT);
    /** The quantity in Restock's own orders, which is in stock units whatever the purchase unit beside it. */
    static final Role ORDER_NOW = Role.optional("order_now", NUMBER);

    static final List<Role> COLUMNS =
            List.of(ORDER_NOW, OUTSTANDING, RECEIVED, CANCELLED, STOCK_QUANTITY, CONVERSION, QUANTITY, UNIT);

    private final ListTable table;
    private final Role ordered;

    OrderQuantity(ListTable table) {
        this.table = table;
        ordered = table.has(ORDER_NOW)
                ? ORDER_NOW
                : table.has(QUANTITY) || !table.has(STOCK_QUANTITY) ? QUANTITY : STOCK_QUANTITY;
        if (!table.has(OUTSTANDING)) {
            table.require(ordered);
        }
    }

    boolean hasReceipts() {
        return table.has(RECEIVED) || table.has(OUTSTANDING);
    }

    /** Returns what is still to come, in the line's own unit. */
    double stillToCome(ListRow row) {
        Double outstanding = row.number(OUTSTANDING);
        // Some systems leave a 0 blank.
        if (outstanding != null || (table.has(OUTSTANDING) && !table.has(RECEIVED))) {
            return Objects.requireNonNullElse(outstanding, 0.0);
        }
        Double quantity = row.number(ordered);
        if (quantity == null) {
            throw row.refusal(ordered, "is blank. Give the quantity that was ordered, or delete the line.");
        }
        return quantity - row.numberOr(RECEIVED, 0) - row.numberOr(CANCELLED, 0);
    }

    /** Returns whether a line takes back part of its order. One that was delivered in excess does not. */
    boolean isCorrection(ListRow row) {
        return stillToCome(row) < 0 && (!table.has(ordered) || row.numberOr(ordered, 0) < 0);
    }

    /** Returns the units of stock in one of the line's, or null for a case of unknown size. */
    @Nullable
    Double stockUnits(ListRow row) {
        if (table.has(ORDER_NOW)) {
            return 1.0;
        }
        Double inStockUnits = row.number(STOCK_QUANTITY);
        Double quantity = row.number(ordered);
        if (inStockUnits != null && quantity != null && inStockUnits * quantity > 0) {
            return inStockUnits / quantity;
        }
        Double factor = row.number(CONVERSION);
        if (factor != null && factor > 0) {
            return factor;
        }
        Double answered = table.findings().answers().unitSizes().get(CellText.key(row.text(UNIT)));
        if (answered != null) {
            return answered;
        }
        int pieces = Units.piecesIn(row.text(UNIT));
        return pieces == Units.UNSIZED_CASE ? null : Double.valueOf(Math.max(1, pieces));
    }

    /** Names the columns that give the quantity. */
    String describe() {
        return table.has(OUTSTANDING)
                ? table.quote(OUTSTANDING)
                : Stream.of(ordered, RECEIVED, CANCELLED)
                        .filter(table::has)
                        .map(table::quote)
                        .collect(Collectors.joining(" less "));
    }
}
