package dev.restock.planner.order;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One order to one supplier.
 *
 * @param supplier empty for the items that have none
 * @param day days from today until it is placed
 * @param orderDate that day; null where the history's periods only have numbers
 * @param expected whether it is a later order, which is only expected and not to be sent
 * @param lines by item; at least one
 * @param orderCost the {@code supplier_order_cost} that it pays; 0 where there is none or it is waived
 * @param note sentences on how the supplier's terms shaped it; may be empty
 */
public record PurchaseOrder(
        String supplier,
        int day,
        @Nullable LocalDate orderDate,
        boolean expected,
        List<OrderLine> lines,
        double orderCost,
        String note)
        implements Serializable {
    /** Returns the value of the lines that have a price. */
    public double value() {
        return lines.stream()
                .mapToDouble(line -> line.unitCost() == null ? 0 : line.quantity() * line.unitCost())
                .sum();
    }

    /** Returns how many lines have no price, and so are not in the {@link #value}. */
    public int linesWithoutPrice() {
        return (int) lines.stream().filter(line -> line.unitCost() == null).count();
    }
}
