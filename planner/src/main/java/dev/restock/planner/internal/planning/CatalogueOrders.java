package dev.restock.planner.internal.planning;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.OrderSummary;
import dev.restock.planner.internal.ordering.OrderWording;
import dev.restock.planner.internal.ordering.OrderingEngine;
import dev.restock.planner.internal.ordering.line.Alert;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.projection.DailyStock;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.order.AssessedOrder;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.Orders;
import dev.restock.planner.order.PurchaseOrder;
import dev.restock.planner.order.StockProjection;
import dev.restock.planner.order.Transfer;
import dev.restock.planner.result.Plan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with its purchase orders. It keeps what was learned, so that a projection or an edit is worked out when asked for. */
final class CatalogueOrders implements Orders {
    /** A projection covers between these numbers of days. */
    private static final int LEAST_DAYS = 56;

    private static final int MOST_DAYS = 365;

    private final CataloguePlan plan;
    private final PreparedCatalogue run;
    private final OrderEdits edits;
    private final int horizonDays;
    private final List<PurchaseOrder> orders = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<OrderAlert> alerts;
    /** Today's and the later ones. */
    private final Map<ItemKey, List<SupplierOrder.Line>> linesByItem;

    CatalogueOrders(CataloguePlan plan, int horizonDays) {
        this.plan = plan;
        this.run = plan.run();
        this.horizonDays = horizonDays;
        OrderWording wording = new OrderWording(run.planner().inputNames());
        this.edits = new OrderEdits(plan, wording);
        List<SupplierOrder> today = plan.today().orders();
        List<SupplierOrder> later = horizonDays == 0 ? List.of() : later();
        add(today, false, wording);
        add(OrderWording.joined(later), true, wording);
        List<Alert> sorted = plan.today().alerts().stream()
                .sorted(Comparator.comparing(Alert::kind).thenComparing(Alert::item, ItemLabel.ORDER))
                .toList();
        this.alerts = List.copyOf(run.workers().quiet().map(sorted.size(), i -> wording.alert(sorted.get(i))));
        this.linesByItem = Stream.concat(today.stream(), later.stream())
                .flatMap(order -> order.lines().stream())
                .collect(Collectors.groupingBy(line -> line.item().key()));
    }

    private void add(List<SupplierOrder> all, boolean expected, OrderWording wording) {
        List<PurchaseOrder> worded = run.workers().quiet().map(all.size(), i -> wording.order(all.get(i), expected));
        for (int i = 0; i < all.size(); i++) {
            ItemLabel label = all.get(i).label();
            if (label.isTransfer()) {
                transfers.add(OrderWording.transfer(label, worded.get(i)));
            } else {
                orders.add(worded.get(i));
            }
        }
    }

    /** Only the items that one supplier's terms tie together are held in memory at once. */
    private List<SupplierOrder> later() {
        List<List<Integer>> groups = OrderingEngine.together(
                IntStream.range(0, plan.items().size())
                        .filter(plan::isCounted)
                        .boxed()
                        .toList(),
                plan::labelOf);
        Map<ItemKey, List<SupplierOrder.Line>> placed = plan.today().linesByItem();
        IntFunction<List<SupplierOrder>> ordersOf = group -> OrderingEngine.laterOrders(
                groups.get(group).stream()
                        .map(run.catalogue()::leaderOf)
                        .distinct()
                        .flatMap(first -> run.stocked(first, horizonDays).stream())
                        .filter(item -> item.label()
                                .group()
                                .equals(plan.labelOf(groups.get(group).get(0)).group()))
                        .toList(),
                placed,
                horizonDays);
        return run.workers().quiet().map(groups.size(), ordersOf).stream()
                .flatMap(List::stream)
                .toList();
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
        return Collections.unmodifiableList(orders);
    }

    @Override
    public List<Transfer> transfers() {
        return Collections.unmodifiableList(transfers);
    }

    @Override
    public List<OrderAlert> alerts() {
        return alerts;
    }

    @Override
    public List<String> summary() {
        return Stream.concat(totals().stream(), OrderSummary.onAlerts(alerts)).toList();
    }

    @Override
    public List<String> totals() {
        return OrderSummary.totals(
                orders, transfers, alerts, run.catalogue().request().orderBudget(), horizonDays);
    }

    @Override
    public List<AssessedOrder> assess(Map<ItemKey, Double> quantities) {
        return edits.assess(quantities);
    }

    @Override
    public AssessedOrder assess(String supplier, Map<ItemKey, Double> quantities) {
        return edits.assess(ItemLabel.purchaseRoute(supplier), supplier, quantities);
    }

    @Override
    public AssessedOrder assess(String from, String to, Map<ItemKey, Double> quantities) {
        return edits.assess(ItemLabel.transferRoute(from, to), "", quantities);
    }

    @Override
    public StockProjection projection(int index) {
        CataloguePlan.Reviewed reviewed = plan.reviewed(index, horizonDays);
        if (reviewed == null) {
            return new StockProjection(List.of(), List.of());
        }
        StockedItem item = reviewed.item();
        StockState open = reviewed.state();
        StockState state = open;
        for (SupplierOrder.Line line : linesByItem.getOrDefault(item.key(), List.of())) {
            state = state.with(line.delivery());
        }
        List<Batch> unmatched = new ArrayList<>(open.onOrder());
        int days = (int) Math.max(Math.max(LEAST_DAYS, horizonDays), Math.min(MOST_DAYS, item.outlookDays()));
        return new StockProjection(
                DailyStock.of(item.demand(), state, item.waitingShare(), days),
                state.onOrder().stream()
                        .map(batch -> new StockProjection.Arrival(
                                (int) Math.ceil(batch.arrival()), batch.units(), unmatched.remove(batch)))
                        .toList());
    }
}
