package dev.restock.planner.internal.plan;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.projection.DailyStock;
import dev.restock.planner.internal.projection.StockStatus;
import dev.restock.planner.internal.purchasing.LaterOrders;
import dev.restock.planner.internal.purchasing.OrderSummary;
import dev.restock.planner.internal.purchasing.TodaysOrders;
import dev.restock.planner.internal.replenishment.ItemAlerts;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.StockRecord;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.Orders;
import dev.restock.planner.order.PurchaseOrder;
import dev.restock.planner.order.StockProjection;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.Result;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with its purchase orders. It keeps what was learned, so that a projection can be worked out when asked for. */
final class CatalogueOrders implements Orders {
    /** A projection covers between these numbers of days. */
    private static final int LEAST_DAYS = 56;

    private static final int MOST_DAYS = 365;

    private final FittedRun run;
    private final Plan plan;
    private final IntFunction<@Nullable StockedItem> stocked;
    private final int horizonDays;
    private final List<PurchaseOrder> orders;
    private final List<OrderAlert> alerts;
    private final Map<ItemKey, List<OrderLine>> linesByItem;

    /** {@code stocked} gives the item at an index of the plan, if it has a policy and a stock figure. */
    CatalogueOrders(
            FittedRun run, Plan plan, TodaysOrders today, IntFunction<@Nullable StockedItem> stocked, int horizonDays) {
        this.run = run;
        this.plan = plan;
        this.stocked = stocked;
        this.horizonDays = horizonDays;
        this.orders = Stream.concat(today.orders().stream(), horizonDays == 0 ? Stream.of() : later(today).stream())
                .toList();
        this.alerts = Stream.concat(today.alerts().stream(), withoutStockFigure())
                .sorted(Comparator.comparing(OrderAlert::kind).thenComparing(OrderAlert::key, ItemNeed.KEY_ORDER))
                .toList();
        this.linesByItem = lines().stream().collect(Collectors.groupingBy(OrderLine::key));
    }

    private Stream<OrderAlert> withoutStockFigure() {
        return IntStream.range(0, plan.items().size())
                .filter(i -> resultOf(i).policy() != null && resultOf(i).orderNow() == null)
                .mapToObj(i -> ItemAlerts.withoutStockFigure(run.catalogue().item(i)))
                .flatMap(need -> need.alerts().stream());
    }

    private Result resultOf(int index) {
        return plan.items().get(index).result();
    }

    /** Only the items that one supplier's terms tie together are held in memory at once. */
    private List<PurchaseOrder> later(TodaysOrders today) {
        Map<String, List<Integer>> tied = new TreeMap<>();
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < plan.items().size(); i++) {
            if (resultOf(i).orderNow() != null) {
                SupplierTerms terms = SupplierTerms.of(run.catalogue().item(i).fields());
                if (terms.tiesItems()) {
                    tied.computeIfAbsent(terms.identity(), name -> new ArrayList<>())
                            .add(i);
                } else {
                    groups.add(List.of(i));
                }
            }
        }
        groups.addAll(tied.values());
        Map<ItemKey, OrderLine> placed = today.linesByItem();
        List<List<PurchaseOrder>> later = run.workers()
                .quiet()
                .map(
                        groups.size(),
                        group -> LaterOrders.of(
                                groups.get(group).stream()
                                        .map(stocked::apply)
                                        .filter(Objects::nonNull)
                                        .toList(),
                                placed,
                                horizonDays));
        return LaterOrders.joined(later.stream().flatMap(List::stream));
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public @Nullable LocalDate today() {
        return run.catalogue().calendar().today();
    }

    @Override
    public List<PurchaseOrder> purchaseOrders() {
        return orders;
    }

    @Override
    public List<OrderAlert> alerts() {
        return alerts;
    }

    @Override
    public List<String> summary() {
        return OrderSummary.of(orders, alerts, run.catalogue().request().orderBudget(), horizonDays);
    }

    @Override
    public StockProjection projection(int index) {
        StockedItem item = stocked.apply(index);
        if (item == null) {
            return new StockProjection(List.of(), List.of());
        }
        StockStatus open = new StockRecord(item).status();
        StockStatus status = open;
        LocalDate today = today();
        for (OrderLine line : linesByItem.getOrDefault(item.key(), List.of())) {
            status = status.with(item.deliveryOf(line, dayOf(line, today)));
        }
        int days = (int) Math.max(Math.max(LEAST_DAYS, horizonDays), Math.min(MOST_DAYS, item.outlookDays()));
        return new StockProjection(
                DailyStock.of(item.demand(), status, item.waitingShare(), days),
                status.deliveries().stream()
                        .map(delivery -> new StockProjection.Arrival(
                                (int) Math.ceil(delivery.day()),
                                delivery.units(),
                                open.deliveries().contains(delivery)))
                        .toList());
    }

    private double dayOf(OrderLine line, @Nullable LocalDate today) {
        LocalDate date = line.orderDate();
        if (date != null && today != null) {
            return (double) ChronoUnit.DAYS.between(today, date);
        }
        return orders.stream()
                .filter(order -> order.lines().contains(line))
                .mapToInt(PurchaseOrder::day)
                .findFirst()
                .orElse(0);
    }
}
