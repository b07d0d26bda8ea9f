package dev.restock.planner.internal.ordering;

import dev.restock.planner.internal.ordering.line.Alert;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.LineAssessment;
import dev.restock.planner.internal.ordering.line.LineOption;
import dev.restock.planner.internal.ordering.line.OrderMessage;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.internal.ordering.supply.AllowedLots;
import dev.restock.planner.internal.support.Figure;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.order.AssessedOrder;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import dev.restock.planner.order.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Words decisions for a buyer. {@code inputNames} names each input as the caller's users know it. */
public record OrderWording(UnaryOperator<String> inputNames) {
    /** {@code runs_out_on} is left empty beyond this many days. */
    private static final double LONGEST_OUTLOOK_DAYS = 365;

    /** Joins the orders of one day and route, and sorts them that way. */
    public static List<SupplierOrder> joined(List<SupplierOrder> orders) {
        Map<SupplierOrder, List<SupplierOrder.Line>> joined = new TreeMap<>(Comparator.comparingInt(
                        (SupplierOrder order) -> (int) order.timing().ordered())
                .thenComparing(order -> order.label().route()));
        orders.forEach(order ->
                joined.computeIfAbsent(order, first -> new ArrayList<>()).addAll(order.lines()));
        List<SupplierOrder> all = new ArrayList<>();
        joined.forEach((order, lines) -> {
            lines.sort(Comparator.comparing(SupplierOrder.Line::item, ItemLabel.ORDER));
            all.add(new SupplierOrder(order.terms(), lines, order.orderCost(), order.notes()));
        });
        return all;
    }

    public PurchaseOrder order(SupplierOrder order, boolean expected) {
        LineOption.Timing timing = order.timing();
        return new PurchaseOrder(
                order.terms().name(),
                (int) timing.ordered(),
                timing.dateOf(timing.ordered()),
                expected,
                order.lines().stream().map(this::line).toList(),
                order.orderCost(),
                sentences(order.notes()));
    }

    /** Returns a worded order as the transfer of the route that a label names. */
    public static Transfer transfer(ItemLabel label, PurchaseOrder worded) {
        return new Transfer(
                label.from(),
                label.key().location(),
                worded.day(),
                worded.orderDate(),
                worded.expected(),
                worded.lines());
    }

    public OrderLine line(SupplierOrder.Line line) {
        LineOption option = line.option();
        AllowedLots lots = option.lots();
        LineOption.Timing timing = option.timing();
        Double price = lots.isPriced() ? lots.priceOf(line.quantity()) : null;
        String doubts = sentences(line.doubts());
        return new OrderLine(
                line.item().terms().name(),
                line.item().key(),
                line.item().description(),
                line.quantity(),
                lots.pack() > 0 ? Math.rint(line.quantity() / lots.pack() * 1e6) / 1e6 : null,
                price,
                timing.dateOf(timing.ordered()),
                timing.dateOf(Math.ceil(timing.arrival())),
                timing.runsOut() <= timing.ordered() + LONGEST_OUTLOOK_DAYS ? timing.dateOf(timing.runsOut()) : null,
                option.expedite(),
                sentences(List.of(line.decisive(), option.reason().stock()))
                        + (doubts.isEmpty() ? "" : " Check: " + doubts),
                codeOf(line.decisive()),
                line.item().quote().purchase(line.quantity(), price),
                line.item().from(),
                sentences(option.reason().advice()));
    }

    public AssessedOrder.Line assessed(ItemLabel item, LineAssessment assessment, double quantity) {
        LineOption option = assessment.option();
        return new AssessedOrder.Line(
                line(new SupplierOrder.Line(
                        item,
                        option,
                        quantity,
                        OrderMessage.BUYER.with(Figure.units(quantity)),
                        option.reason().doubts())),
                Double.isFinite(assessment.lastsUntil()) ? option.timing().dateOf(assessment.lastsUntil()) : null,
                assessment.shortage(),
                Message.texts(assessment.warnings(), inputNames));
    }

    /** Returns the line of an item whose stock or demand is not known. */
    public AssessedOrder.Line unplanned(ItemLabel item, double quantity) {
        Message reason = OrderMessage.BUYER.with(Figure.units(quantity));
        return new AssessedOrder.Line(
                new OrderLine(
                        item.terms().name(),
                        item.key(),
                        item.description(),
                        quantity,
                        null,
                        item.price() > 0 ? item.price() : null,
                        null,
                        null,
                        null,
                        List.of(),
                        reason.text(),
                        codeOf(reason),
                        item.quote().purchase(quantity, item.price() > 0 ? item.price() : null),
                        item.from(),
                        ""),
                null,
                0,
                List.of());
    }

    private static String codeOf(Message decisive) {
        return decisive.type().toString().toLowerCase(Locale.ROOT);
    }

    public OrderAlert alert(Alert alert) {
        ItemLabel item = alert.item();
        return new OrderAlert(
                alert.kind(),
                item.terms().name(),
                item.key(),
                item.description(),
                alert.quantity(),
                alert.amount(),
                alert.message().text(inputNames));
    }

    private String sentences(List<Message> messages) {
        return String.join(" ", Message.texts(messages, inputNames));
    }
}
