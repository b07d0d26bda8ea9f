package dev.restock.planner.internal.purchasing;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The orders of all suppliers, made in one process.
 *
 * @param orders by supplier
 * @param alerts in no useful order
 */
public record TodaysOrders(List<PurchaseOrder> orders, List<OrderAlert> alerts) {
    public static TodaysOrders of(Stream<ItemNeed> needs, @Nullable Double budget, ItemWorkers workers) {
        Map<String, List<ItemNeed>> bySupplier = needs.collect(
                Collectors.groupingBy(need -> need.terms().identity(), TreeMap::new, Collectors.toList()));
        List<String> suppliers = List.copyOf(bySupplier.keySet());
        List<List<ItemNeed>> groups = List.copyOf(bySupplier.values());
        Map<String, Double> limits = budget == null
                ? null
                : OrderBudget.limits(
                        budget,
                        workers.map(groups.size(), i -> SupplierOrderer.tranches(groups.get(i))).stream()
                                .flatMap(List::stream)
                                .toList());
        List<SupplierOrder> all = workers.map(
                groups.size(),
                i -> SupplierOrderer.order(
                        groups.get(i), limits == null ? null : limits.getOrDefault(suppliers.get(i), 0.0)));
        return new TodaysOrders(
                all.stream().map(SupplierOrder::order).filter(Objects::nonNull).toList(),
                all.stream().flatMap(order -> order.alerts().stream()).toList());
    }

    public Map<ItemKey, OrderLine> linesByItem() {
        Map<ItemKey, OrderLine> lines = new HashMap<>();
        orders.forEach(order -> order.lines().forEach(line -> lines.put(line.key(), line)));
        return lines;
    }
}
