package dev.restock.planner.internal.purchasing;

import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.PurchaseOrder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one supplier's needs.
 *
 * @param order null if nothing is ordered
 * @param alerts those of its items, and those of its terms and the budget
 */
public record SupplierOrder(@Nullable PurchaseOrder order, List<OrderAlert> alerts) implements Serializable {}
