package dev.restock.planner.internal.purchasing;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.projection.StockStatus;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.ItemOrderer;
import dev.restock.planner.internal.replenishment.StockRecord;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The orders that follow today's if demand is just as expected. They are decided as today's are, review by review. */
public final class LaterOrders {
    private LaterOrders() {}

    /**
     * Returns the orders of some items of one supplier: all of them if its terms tie them together.
     *
     * @param placed today's lines of those items
     */
    public static List<PurchaseOrder> of(List<StockedItem> items, Map<ItemKey, OrderLine> placed, int horizonDays) {
        List<StockStatus> statuses = new ArrayList<>();
        for (StockedItem item : items) {
            statuses.add(item.withLine(new StockRecord(item).status(), placed.get(item.key())));
        }
        double review = Math.max(
                1, items.stream().mapToDouble(StockedItem::reviewDays).min().orElse(1));
        List<PurchaseOrder> orders = new ArrayList<>();
        for (int step = 1; step * review <= horizonDays; step++) {
            List<ItemNeed> needs = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                StockedItem item = items.get(i);
                statuses.set(i, statuses.get(i).expectedOn(step * review, item.demand(), item.waitingShare()));
                needs.add(ItemOrderer.later(item, statuses.get(i)));
            }
            PurchaseOrder order = SupplierOrderer.order(needs, null).order();
            if (order != null && order.day() <= horizonDays) {
                orders.add(order);
                Map<ItemKey, OrderLine> lines =
                        order.lines().stream().collect(Collectors.toMap(OrderLine::key, line -> line));
                for (int i = 0; i < items.size(); i++) {
                    statuses.set(
                            i,
                            items.get(i)
                                    .withLine(
                                            statuses.get(i),
                                            lines.get(items.get(i).key())));
                }
            }
        }
        return orders;
    }

    /** Joins the orders of one day and supplier, and marks them as expected. */
    public static List<PurchaseOrder> joined(Stream<PurchaseOrder> orders) {
        Map<PurchaseOrder, List<OrderLine>> joined = new TreeMap<>(Comparator.comparingInt(PurchaseOrder::day)
                .thenComparing(PurchaseOrder::supplier, String.CASE_INSENSITIVE_ORDER));
        orders.forEachOrdered(order ->
                joined.computeIfAbsent(order, first -> new ArrayList<>()).addAll(order.lines()));
        List<PurchaseOrder> all = new ArrayList<>();
        joined.forEach((order, lines) -> {
            lines.sort(Comparator.comparing(OrderLine::key, ItemNeed.KEY_ORDER));
            all.add(new PurchaseOrder(
                    order.supplier(),
                    order.day(),
                    order.orderDate(),
                    true,
                    List.copyOf(lines),
                    order.orderCost(),
                    order.note()));
        });
        return all;
    }
}
