package dev.restock.planner.internal.links;

import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.message.Message;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says why an item is never bought. */
public final class NotBought {
    private NotBought() {}

    /** Returns the reason, or null for an item that is bought. */
    public static @Nullable Message reason(ItemHistory history, Values fields, DemandRoutes routes, Period period) {
        String code = history.key().item();
        String successor = routes.successorOf(code);
        if (successor != null) {
            return LinkMessage.REPLACED.with(successor);
        }
        if (!fields.getOr(Fields.DISCONTINUED, false)) {
            return routes.passesOn(code) ? LinkMessage.KIT.with() : null;
        }
        double onHand = fields.getOr(Fields.ON_HAND, 0.0);
        double onOrder = fields.getOr(Fields.ON_ORDER, 0.0);
        if (onHand + onOrder <= 0) {
            return LinkMessage.DISCONTINUED.with();
        }
        double rate = RecentSales.rate(history, period);
        return LinkMessage.DISCONTINUED_WITH_STOCK.with(
                Numbers.show(onHand),
                Numbers.show(onOrder),
                rate > 0
                        ? String.format(
                                Locale.ROOT, "or %,.1f %ss of its recent sales", (onHand + onOrder) / rate, period)
                        : "and it has no recent sales");
    }
}
