package dev.restock.planner.internal.ordering.line;

import static dev.restock.planner.internal.support.Figure.about;
import static dev.restock.planner.internal.support.Figure.units;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.Movement;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.projection.DemandAhead;
import dev.restock.planner.internal.support.Figure;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.order.OrderAlert.Kind;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.StockRow;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An item's state today: what is counted on of the stock and the open orders in the user's files, and what is doubted. */
public final class OpeningStock {
    /** Stock below zero by more than the sales of a lead time, and of at least this many days, is doubted. */
    private static final double PLAUSIBLE_BACKLOG_DAYS = 28;

    private static final double FEW_UNITS = 3;
    /** An open order that is later than its lead time, and than this many days, is not counted on. */
    private static final double MOST_DAYS_OVERDUE = 30;
    /** An open order is not needed if stock lasts this many days, and two lots' time, beyond its due date without it. */
    private static final double SPARE_DAYS = 90;

    private record OpenOrderLine(OpenOrder order, Batch delivery) {}

    private final StockedItem item;
    private final List<Alert> alerts = new ArrayList<>(0);
    private final List<OpenOrderLine> lines = new ArrayList<>();
    private final StockState state;

    /** Reads an item that has {@code on_hand}. Stock without an expiry date is taken as fresh. */
    public OpeningStock(StockedItem item) {
        this.item = item;
        CatalogueItem source = item.forecast.item();
        double onHand = believed(source.fields().get(Fields.ON_HAND));
        // Without a date, they get no credit for sales that are lost before they come.
        double undated = source.openOrders() == null ? source.fields().getOr(Fields.ON_ORDER, 0.0) : 0;
        Objects.requireNonNullElse(source.openOrders(), List.<OpenOrder>of()).stream()
                .filter(order -> order.quantity() > 0)
                .sorted(Comparator.comparing(OpenOrder::order)
                        .thenComparingDouble(OpenOrder::quantity)
                        .thenComparing(OpenOrder::dueDate, Comparator.nullsFirst(Comparator.naturalOrder())))
                .forEach(this::read);
        lines.sort(Comparator.comparingDouble(line -> line.delivery.arrival()));
        this.state = new StockState(
                0,
                batches(onHand),
                source.fields().getOr(Fields.COMMITTED, 0.0) + Math.max(0, -onHand),
                undated > 0
                        ? List.of(item.deliveryOf(undated, 0))
                        : lines.stream().map(OpenOrderLine::delivery).toList());
        checkShelf();
        // The locations that it supplies have stock of their own.
        if (item.echelon() == null) {
            checkNeededSooner();
        }
        checkNotNeeded();
    }

    public StockState state() {
        return state;
    }

    public List<Alert> alerts() {
        return alerts;
    }

    static Message nameOf(OpenOrder order) {
        return order.order().isEmpty()
                ? OrderMessage.UNNUMBERED_ORDER.with(units(order.quantity()))
                : OrderMessage.NUMBERED_ORDER.with(order.order(), units(order.quantity()));
    }

    private void alert(Kind kind, @Nullable Double quantity, OrderMessage message, Object... figures) {
        alerts.add(item.label.alert(kind, quantity, message.with(figures)));
    }

    private Figure on(double time) {
        return Figure.on(item.today(), time);
    }

    /** Where rows have expiry dates, the earliest keep their units; a negative row takes from the rest. */
    private List<Batch> batches(double onHand) {
        PlanningCalendar calendar = item.forecast.calendar();
        Map<Double, Double> byExpiry = new TreeMap<>();
        double unusable = 0;
        for (StockRow row : item.forecast.item().supply().stock()) {
            if (!calendar.canSell(row)) {
                unusable += row.quantity();
            } else if (row.expiryDate() != null && calendar.today() != null) {
                byExpiry.merge(
                        (double) ChronoUnit.DAYS.between(calendar.today(), row.expiryDate()) + 1,
                        row.quantity(),
                        Double::sum);
            }
        }
        if (unusable > 0) {
            alert(Kind.UNUSABLE, unusable, OrderMessage.UNUSABLE, units(unusable));
        }
        List<Batch> batches = new ArrayList<>();
        double left = onHand;
        for (Map.Entry<Double, Double> dated : byExpiry.entrySet()) {
            double units = Math.min(left, dated.getValue());
            if (units > 0) {
                batches.add(new Batch(0, units, dated.getKey()));
                left -= units;
            }
        }
        if (left > 1e-9 * onHand && left > 0) {
            batches.add(new Batch(0, left, item.shelfLifeDays()));
        }
        batches.sort(Comparator.comparingDouble(Batch::expiry));
        return batches;
    }

    private double believed(double onHand) {
        double days = Math.max(PLAUSIBLE_BACKLOG_DAYS, item.policy.leadTimeDays());
        if (-onHand <= Math.max(FEW_UNITS, item.standingRate * days)) {
            return onHand;
        }
        OrderMessage message =
                item.customersWait ? OrderMessage.NEGATIVE_STOCK_KEPT : OrderMessage.NEGATIVE_STOCK_IGNORED;
        alert(Kind.DOUBTFUL_STOCK, onHand, message, units(onHand), Figure.days(days));
        return item.customersWait ? onHand : 0;
    }

    private void checkShelf() {
        double net = state.net();
        Movement ahead = new StockState(0, state.onHand(), state.committed(), List.of())
                .advance(DemandAhead.LONGEST_DAYS, item.demand::mean, 0);
        double left = ahead.state().net();
        if (ahead.spoiled() >= item.lots.step() / Math.max(1, item.lots.pack())) {
            alert(
                    Kind.EXPIRING,
                    Math.floor(ahead.spoiled()),
                    OrderMessage.EXPIRING,
                    about(ahead.spoiled()),
                    units(net));
        } else if (left >= 1 && net > item.policy.reorderPoint() + item.policy.orderQuantity()) {
            alert(Kind.EXCESS, Math.floor(left), OrderMessage.EXCESS, about(left), units(net));
        }
        double life = item.shelfLifeDays();
        double cycle = item.parameters.supply().reviewDays();
        if (life < cycle) {
            alert(
                    Kind.KEEPS_TOO_SHORT,
                    null,
                    OrderMessage.KEEPS_TOO_SHORT,
                    Figure.days(life),
                    Figure.days(cycle),
                    Figure.share(life / cycle));
        }
    }

    /** Returns when an order comes that is due in some days. A late one is as late again, but no later than a new one. */
    public static double expectedArrival(double due, double leadTimeDays) {
        return due >= 0 ? due : Math.min(-due, leadTimeDays);
    }

    private void read(OpenOrder order) {
        LocalDate today = item.today();
        LocalDate due = order.dueDate();
        double day = due == null || today == null ? 0 : (double) ChronoUnit.DAYS.between(today, due);
        double lead = item.policy.leadTimeDays();
        if (-day > Math.max(MOST_DAYS_OVERDUE, lead)) {
            alert(Kind.OVERDUE, order.quantity(), OrderMessage.LONG_OVERDUE, nameOf(order), on(day));
            return;
        }
        double expected = day < 0 && order.draft() ? lead : expectedArrival(day, lead);
        // A supplier that is known to be late is not believed to keep the date of an order whose age is known.
        double stated = item.forecast.item().supply().source().fields().getOr(Fields.LEAD_TIME_DAYS, lead);
        if (lead > stated && today != null && order.orderDate() != null) {
            expected = Math.max(expected, (double) ChronoUnit.DAYS.between(today, order.orderDate()) + lead);
        }
        if (order.draft()) {
            alert(Kind.DRAFT, order.quantity(), OrderMessage.DRAFT, nameOf(order), on(expected));
        } else if (day < 0) {
            alert(Kind.OVERDUE, order.quantity(), OrderMessage.OVERDUE, nameOf(order), on(day), on(expected));
        }
        lines.add(new OpenOrderLine(order, item.deliveryOf(order.quantity(), expected)));
    }

    private void checkNeededSooner() {
        double runsOut = lines.isEmpty() ? 0 : item.demand.runsOut(state);
        for (OpenOrderLine line : lines) {
            double due = line.delivery.arrival();
            if (due > runsOut) {
                if (due >= runsOut + 1
                        && isAhead(line.order)
                        && (state.net() < 0 || item.demand.mean(runsOut, due) >= 1)) {
                    alert(
                            Kind.NEEDED_SOONER,
                            line.order.quantity(),
                            OrderMessage.NEEDED_SOONER,
                            nameOf(line.order),
                            on(due),
                            on(runsOut));
                }
                return;
            }
        }
    }

    private boolean isAhead(OpenOrder order) {
        LocalDate today = item.today();
        return order.dueDate() != null && today != null && order.dueDate().isAfter(today);
    }

    /** From the last line back, since each is judged without the later ones. */
    private void checkNotNeeded() {
        double spare = Math.max(SPARE_DAYS, 2 * item.policy.orderQuantity() / item.standingRate);
        boolean keeps = !state.anyExpires(DemandAhead.LONGEST_DAYS);
        double[] earlier = new double[lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            earlier[i + 1] = earlier[i] + lines.get(i).delivery.units();
        }
        for (int i = lines.size() - 1; i >= 0; i--) {
            OpenOrderLine line = lines.get(i);
            double before = keeps
                    ? state.net() + earlier[i]
                    : item.demand
                            .sellable(new StockState(
                                    0,
                                    state.onHand(),
                                    state.committed(),
                                    state.onOrder().subList(0, i)))
                            .positionBy(Double.POSITIVE_INFINITY);
            if (before
                    <= Math.max(0, item.policy.reorderPoint()) + item.demand.mean(0, line.delivery.arrival() + spare)) {
                return;
            }
            alert(
                    Kind.NOT_NEEDED,
                    line.order.quantity(),
                    OrderMessage.NOT_NEEDED,
                    nameOf(line.order),
                    on(line.delivery.arrival()),
                    Figure.until(item.today(), item.demand.timeToSell(0, before)));
        }
    }
}
