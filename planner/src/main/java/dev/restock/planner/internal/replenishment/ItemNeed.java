package dev.restock.planner.internal.replenishment;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderAlert;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a supplier's order needs to know of one item. It is small, and can be sent to another machine.
 *
 * @param line null for an item that is not needed and cannot fill up an order either
 */
public record ItemNeed(
        ItemKey key,
        String description,
        SupplierTerms terms,
        @Nullable LineOption line,
        List<OrderAlert> alerts) implements Serializable {
    /** By item and location, so that no result depends on the order of the input. */
    public static final Comparator<ItemKey> KEY_ORDER =
            Comparator.comparing(ItemKey::item).thenComparing(ItemKey::location);

    public OrderAlert alert(OrderAlert.Kind kind, @Nullable Double quantity, @Nullable Double amount, String message) {
        return new OrderAlert(kind, terms.name(), key, description, quantity, amount, message);
    }
}
