package dev.restock.planner.internal.replenishment;

import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.links.LinkMessage;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.request.OpenOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects one item's alerts. An item without a policy, or without a stock figure, has nothing else. */
public final class ItemAlerts {
    private final CatalogueItem item;
    private final List<OrderAlert> alerts = new ArrayList<>(0);

    ItemAlerts(CatalogueItem item) {
        this.item = item;
    }

    /** Returns the need of an item that has a policy and no {@code on_hand}. */
    public static ItemNeed withoutStockFigure(CatalogueItem item) {
        ItemAlerts alerts = new ItemAlerts(item);
        alerts.add(OrderAlert.Kind.NO_STOCK_FIGURE, null, OrderMessage.NO_STOCK_FIGURE.text());
        return alerts.need(null);
    }

    /** Returns the need of an item that is not restocked, for a reason that {@code why} gives. */
    public static ItemNeed withoutPolicy(CatalogueItem item, String why) {
        ItemAlerts alerts = new ItemAlerts(item);
        Values fields = item.fields();
        Message notBought = item.notBought();
        if (notBought != null && (notBought.type() == LinkMessage.REPLACED || notBought.type() == LinkMessage.KIT)) {
            // Its stock and open orders count for its successor or its parts.
            return alerts.need(null);
        }
        double net = fields.getOr(Fields.ON_HAND, 0.0) - fields.getOr(Fields.COMMITTED, 0.0);
        double owed = -net - fields.getOr(Fields.ON_ORDER, 0.0);
        boolean hasSold = Arrays.stream(item.history().known()).sum() > 0;
        if (net > 0) {
            alerts.add(
                    hasSold && notBought == null ? OrderAlert.Kind.EXCESS : OrderAlert.Kind.NOT_RESTOCKED,
                    net,
                    notBought == null ? OrderMessage.IDLE.text(Numbers.show(net), why) : why);
        } else if (owed > 0) {
            alerts.add(
                    OrderAlert.Kind.NOT_ORDERED, owed, OrderMessage.OWED_WITHOUT_POLICY.text(Numbers.show(owed), why));
        }
        List<OpenOrder> orders = item.openOrders();
        // An item that has not sold yet is on order for its launch.
        if (orders != null && net >= 0 && hasSold) {
            for (OpenOrder order : orders) {
                alerts.add(
                        OrderAlert.Kind.NOT_NEEDED,
                        order.quantity(),
                        OrderMessage.NOT_NEEDED_AT_ALL.text(nameOf(order), why));
            }
        }
        return alerts.need(null);
    }

    static String nameOf(OpenOrder order) {
        return (order.order().isEmpty() ? "An order" : "Order " + order.order()) + " of "
                + Numbers.show(order.quantity());
    }

    void add(OrderAlert.Kind kind, @Nullable Double quantity, String message) {
        double price = item.fields().getOr(Fields.UNIT_COST, 0.0);
        alerts.add(new OrderAlert(
                kind,
                item.fields().getOr(Fields.SUPPLIER, ""),
                item.key(),
                item.history().description(),
                quantity,
                quantity == null || price == 0 ? null : quantity * price,
                message));
    }

    /** Returns the messages of the alerts that make an order line doubtful. */
    Stream<String> doubts() {
        return alerts.stream()
                .filter(alert ->
                        alert.kind() == OrderAlert.Kind.DOUBTFUL_STOCK || alert.kind() == OrderAlert.Kind.OVERDUE)
                .map(OrderAlert::message);
    }

    ItemNeed need(@Nullable LineOption line) {
        return new ItemNeed(
                item.key(), item.history().description(), SupplierTerms.of(item.fields()), line, List.copyOf(alerts));
    }
}
