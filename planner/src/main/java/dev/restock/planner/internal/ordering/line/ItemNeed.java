package dev.restock.planner.internal.ordering.line;

import static dev.restock.planner.internal.support.Figure.units;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.forecast.cleaning.Obsolescence;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.order.OrderAlert.Kind;
import dev.restock.planner.request.OpenOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a supplier's order needs to know of one item. It is small, and can be sent to another machine.
 *
 * @param line null for an item that is not needed and cannot fill up an order either
 * @param spare the stock that its location will not need for months
 */
public record ItemNeed(ItemLabel item, @Nullable LineOption line, List<Alert> alerts, double spare)
        implements Serializable {
    ItemNeed(ItemLabel item, @Nullable LineOption line, List<Alert> alerts) {
        this(item, line, alerts, 0);
    }

    public ItemNeed with(LineOption other) {
        return new ItemNeed(item, other, alerts, spare);
    }

    /** Returns the need of an item that has a policy and no {@code on_hand}. */
    public static ItemNeed withoutStockFigure(ItemLabel label) {
        return new ItemNeed(
                label, null, List.of(label.alert(Kind.NO_STOCK_FIGURE, null, OrderMessage.NO_STOCK_FIGURE.with())));
    }

    /** Returns the alert for an item without a line whose season may be about to start. */
    static List<Alert> seasonAlerts(ItemLabel label, List<Message> doubts) {
        return doubts.stream()
                .filter(doubt -> doubt.attention().equals(Obsolescence.SEASON_MAY_START))
                .map(doubt -> label.alert(Kind.NOT_ORDERED, null, doubt))
                .toList();
    }

    /** Returns the need of an item that is not restocked, for a reason that {@code why} gives. */
    public static ItemNeed withoutPolicy(ItemLabel label, CatalogueItem item, String why, List<Message> doubts) {
        List<Alert> alerts = new ArrayList<>(seasonAlerts(label, doubts));
        Message notBought = item.notBought();
        if (notBought != null && CatalogueItem.passesOnStock(notBought)) {
            return new ItemNeed(label, null, alerts);
        }
        Values fields = item.fields();
        double net = fields.getOr(Fields.ON_HAND, 0.0) - fields.getOr(Fields.COMMITTED, 0.0);
        double owed = -net - fields.getOr(Fields.ON_ORDER, 0.0);
        boolean hasSold = item.history().known().length > 0;
        if (net > 0) {
            alerts.add(label.alert(
                    hasSold && notBought == null ? Kind.EXCESS : Kind.NOT_RESTOCKED,
                    net,
                    notBought == null
                            ? OrderMessage.IDLE.with(units(net), why)
                            : OrderMessage.NOT_RESTOCKED.with(why)));
        } else if (owed > 0) {
            alerts.add(label.alert(Kind.NOT_ORDERED, owed, OrderMessage.OWED_WITHOUT_POLICY.with(units(owed), why)));
        }
        // An item that has not sold yet is on order for its launch.
        if (item.openOrders() != null && net >= 0 && hasSold) {
            for (OpenOrder order : item.openOrders()) {
                alerts.add(label.alert(
                        Kind.NOT_NEEDED,
                        order.quantity(),
                        OrderMessage.NOT_NEEDED_AT_ALL.with(OpeningStock.nameOf(order), why)));
            }
        }
        return new ItemNeed(label, null, alerts, Math.max(0, net));
    }
}
