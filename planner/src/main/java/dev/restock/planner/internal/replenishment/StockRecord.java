package dev.restock.planner.internal.replenishment;

import dev.restock.api.Numbers;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.projection.Delivery;
import dev.restock.planner.internal.projection.DemandAhead;
import dev.restock.planner.internal.projection.StockStatus;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.request.OpenOrder;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user's files say of an item's stock and open orders, what is counted on of that, and what is doubted. */
public final class StockRecord {
    /** Stock below zero by more than the sales of a lead time, and of at least this many days, is doubted. */
    private static final double PLAUSIBLE_BACKLOG_DAYS = 28;

    private static final double FEW_UNITS = 3;

    /** An open order that is later than its lead time, and than this many days, is not counted on. */
    private static final double MOST_DAYS_OVERDUE = 30;

    /** An open order is not needed if stock lasts this many days, and two lots' time, beyond its due date without it. */
    private static final double SPARE_DAYS = 90;

    private record OpenOrderLine(OpenOrder order, Delivery delivery) {}

    private final StockedItem item;
    private final ItemAlerts alerts;
    private final @Nullable LocalDate today;
    private final List<OpenOrderLine> lines = new ArrayList<>();
    private final StockStatus status;

    /** Reads an item that has {@code on_hand}. */
    public StockRecord(StockedItem item) {
        CatalogueItem source = item.forecast.item();
        this.item = item;
        this.alerts = new ItemAlerts(source);
        this.today = item.forecast.calendar().today();
        double net = usable(believed(source.fields().get(Fields.ON_HAND)) - committed());
        List<OpenOrder> orders = source.openOrders();
        if (orders == null) {
            // Without a date, they get no credit for sales that are lost before they come.
            double onOrder = source.fields().getOr(Fields.ON_ORDER, 0.0) * item.goodShare();
            this.status = new StockStatus(0, net, onOrder > 0 ? List.of(new Delivery(0, onOrder)) : List.of());
        } else {
            orders.stream()
                    .filter(order -> order.quantity() > 0)
                    .sorted(Comparator.comparing(OpenOrder::order).thenComparingDouble(OpenOrder::quantity))
                    .forEach(this::read);
            lines.sort(Comparator.comparingDouble(line -> line.delivery.day()));
            this.status = new StockStatus(
                    0, net, lines.stream().map(OpenOrderLine::delivery).toList());
            checkNeededSooner();
            checkNotNeeded();
        }
    }

    public StockStatus status() {
        return status;
    }

    ItemAlerts alerts() {
        return alerts;
    }

    double committed() {
        return item.parameters.values().getOr(Fields.COMMITTED, 0.0);
    }

    private double believed(double onHand) {
        double days = Math.max(PLAUSIBLE_BACKLOG_DAYS, item.policy.leadTimeDays());
        if (-onHand <= Math.max(FEW_UNITS, item.standingRate * days)) {
            return onHand;
        }
        OrderMessage message =
                item.customersWait ? OrderMessage.NEGATIVE_STOCK_KEPT : OrderMessage.NEGATIVE_STOCK_IGNORED;
        alerts.add(OrderAlert.Kind.DOUBTFUL_STOCK, onHand, message.text(Numbers.show(onHand), Numbers.show(days)));
        return item.customersWait ? onHand : 0;
    }

    /** Stock that expires before the order's window ends does not count. */
    private double usable(double net) {
        Double life = item.parameters.values().find(Fields.SHELF_LIFE_DAYS);
        double days = life == null ? DemandAhead.LONGEST_DAYS : Math.min(life, DemandAhead.LONGEST_DAYS);
        double sold = item.demand.mean(0, days);
        double unsold = net - sold;
        if (life != null && unsold >= item.lots.step() / Math.max(1, item.lots.pack())) {
            alerts.add(
                    OrderAlert.Kind.EXPIRING,
                    Math.floor(unsold),
                    OrderMessage.EXPIRING.text(Phrases.about(unsold), Numbers.show(net), Numbers.show(days)));
            return life < item.policy.leadTimeDays() + item.calendar.cycleDays() ? sold : net;
        }
        if (unsold >= 1 && net > item.policy.reorderPoint() + item.policy.orderQuantity()) {
            alerts.add(
                    OrderAlert.Kind.EXCESS,
                    Math.floor(unsold),
                    OrderMessage.EXCESS.text(Phrases.about(unsold), Numbers.show(net)));
        }
        return net;
    }

    /** A late order is taken to be as late again, but to come no later than a new one would. */
    private void read(OpenOrder order) {
        LocalDate due = order.dueDate();
        double day = due == null || today == null ? 0 : (double) ChronoUnit.DAYS.between(today, due);
        double lead = item.policy.leadTimeDays();
        if (-day > Math.max(MOST_DAYS_OVERDUE, lead)) {
            alerts.add(
                    OrderAlert.Kind.OVERDUE,
                    order.quantity(),
                    OrderMessage.LONG_OVERDUE.text(ItemAlerts.nameOf(order), DayPhrases.on(today, day)));
            return;
        }
        double expected = day < 0 ? Math.min(-day, lead) : day;
        if (day < 0) {
            alerts.add(
                    OrderAlert.Kind.OVERDUE,
                    order.quantity(),
                    OrderMessage.OVERDUE.text(
                            ItemAlerts.nameOf(order), DayPhrases.on(today, day), DayPhrases.on(today, expected)));
        }
        lines.add(new OpenOrderLine(order, new Delivery(expected, order.quantity() * item.goodShare())));
    }

    private void checkNeededSooner() {
        double runsOut = lines.isEmpty() ? 0 : status.runsOut(item.demand);
        for (OpenOrderLine line : lines) {
            double due = line.delivery.day();
            if (due > runsOut) {
                if (due >= runsOut + 1
                        && isAhead(line.order)
                        && (status.net() < 0 || item.demand.mean(runsOut, due) >= 1)) {
                    alerts.add(
                            OrderAlert.Kind.NEEDED_SOONER,
                            line.order.quantity(),
                            OrderMessage.NEEDED_SOONER.text(
                                    ItemAlerts.nameOf(line.order),
                                    DayPhrases.on(today, due),
                                    DayPhrases.on(today, runsOut)));
                }
                return;
            }
        }
    }

    private boolean isAhead(OpenOrder order) {
        LocalDate due = order.dueDate();
        return due != null && today != null && due.isAfter(today);
    }

    /** From the last line back, since each is judged without the later ones. */
    private void checkNotNeeded() {
        double before = status.positionBy(Double.POSITIVE_INFINITY);
        double spare = Math.max(SPARE_DAYS, 2 * item.policy.orderQuantity() / item.standingRate);
        for (int i = lines.size() - 1; i >= 0; i--) {
            OpenOrderLine line = lines.get(i);
            before -= line.delivery.units();
            if (before <= Math.max(0, item.policy.reorderPoint()) + item.demand.mean(0, line.delivery.day() + spare)) {
                return;
            }
            alerts.add(
                    OrderAlert.Kind.NOT_NEEDED,
                    line.order.quantity(),
                    OrderMessage.NOT_NEEDED.text(
                            ItemAlerts.nameOf(line.order),
                            DayPhrases.on(today, line.delivery.day()),
                            DayPhrases.until(today, item.demand.timeToSell(0, before))));
        }
    }
}
