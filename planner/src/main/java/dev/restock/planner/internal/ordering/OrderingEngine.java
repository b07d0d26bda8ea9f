package dev.restock.planner.internal.ordering;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.ItemNeed;
import dev.restock.planner.internal.ordering.line.LineAssessment;
import dev.restock.planner.internal.ordering.line.OpeningStock;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.network.NetworkReview;
import dev.restock.planner.internal.ordering.purchasing.Decisions;
import dev.restock.planner.internal.ordering.purchasing.SharedLots;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.internal.support.ItemWorkers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The steps of ordering, on items that are prepared and on their {@link StockState states}. Today's orders, later orders, a
 * backtest and Spark all take these steps, so what is tested is what is bought.
 *
 * <pre>
 * decide   each item's need ({@link NetworkReview}), and then each supplier's order ({@link Decisions})
 * place    what was decided goes on order
 * advance  arrivals, sales, losses and expiry ({@link StockState#advance})
 * assess   what follows from another quantity ({@link LineAssessment})
 * </pre>
 */
public final class OrderingEngine {
    private OrderingEngine() {}

    /** Splits items into the least groups that can be ordered apart. */
    public static <T> List<List<T>> together(Collection<T> items, Function<T, ItemLabel> labels) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(labels.andThen(ItemLabel::group), TreeMap::new, Collectors.toList()))
                .values());
    }

    /** Returns the orders that follow today's lines within some days, if demand is just as expected. */
    public static List<SupplierOrder> laterOrders(
            List<StockedItem> items, Map<ItemKey, List<SupplierOrder.Line>> today, int horizonDays) {
        List<StockState> states = place(
                items,
                items.stream().map(item -> new OpeningStock(item).state()).toList(),
                today);
        List<SupplierOrder> orders = new ArrayList<>();
        double review = reviewDays(items);
        for (int step = 1; step * review <= horizonDays; step++) {
            List<StockState> expected = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                expected.add(states.get(i)
                        .advance(
                                step * review, items.get(i)::sales, items.get(i).waitingShare())
                        .state());
            }
            List<ItemNeed> needs = NetworkReview.of(items, expected).needs();
            // At most reviews nothing is needed, and a later review's alerts are not shown.
            if (needs.stream().map(ItemNeed::line).allMatch(line -> line == null || line.quantity() == 0)) {
                states = expected;
                continue;
            }
            Decisions decisions = decide(needs);
            states = place(items, expected, decisions.linesByItem());
            decisions.orders().stream()
                    .filter(order -> (int) order.timing().ordered() <= horizonDays)
                    .forEach(orders::add);
        }
        return orders;
    }

    /** Returns the days between two reviews: a supplier is looked at as often as any of its items. */
    public static double reviewDays(List<StockedItem> items) {
        return items.stream().mapToDouble(StockedItem::reviewDays).min().orElse(1);
    }

    /** Decides a review of items that are ordered {@link #together}, each with its state at that time. There is no budget. */
    public static Decisions decide(List<StockedItem> items, List<StockState> states) {
        return decide(NetworkReview.of(items, states).needs());
    }

    private static Decisions decide(List<ItemNeed> needs) {
        return Decisions.of(SharedLots.settle(needs), null, ItemWorkers.ONE);
    }

    /** Returns the items' states with their lines on order, and without what they ship. */
    public static List<StockState> place(
            List<StockedItem> items, List<StockState> states, Map<ItemKey, List<SupplierOrder.Line>> lines) {
        Map<ItemKey, Double> shipped = items.stream()
                .flatMap(item -> lines.getOrDefault(item.key(), List.of()).stream())
                .filter(line -> line.item().isTransfer())
                .collect(Collectors.toMap(line -> line.item().source(), SupplierOrder.Line::quantity, Double::sum));
        List<StockState> placed = new ArrayList<>(states);
        for (int i = 0; i < items.size(); i++) {
            placed.set(i, placed.get(i).less(shipped.getOrDefault(items.get(i).key(), 0.0)));
            for (SupplierOrder.Line line : lines.getOrDefault(items.get(i).key(), List.of())) {
                placed.set(i, placed.get(i).with(line.delivery()));
            }
        }
        return placed;
    }
}
