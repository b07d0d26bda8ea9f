package dev.restock.planner.internal.catalogue;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.OpenOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one item. With the fitted catalogue, it is the whole input of the item's plan.
 *
 * @param history its demand
 * @param events those that hold for it, past and coming
 * @param givenForecast the user's figures for coming periods
 * @param openOrders null if the field {@code on_order} stands for them
 * @param notBought why it is never to be bought; null for an item that is bought
 * @param notes what there is to say of it so far
 */
public record CatalogueItem(
        ItemHistory history,
        Values fields,
        List<Event> events,
        List<GivenDemand> givenForecast,
        @Nullable List<OpenOrder> openOrders,
        @Nullable Message notBought,
        List<Message> notes) {
    /**
     * The user's figure for one period.
     *
     * @param period counted from the first coming one
     * @param standardDeviation null to keep the forecast's relative spread
     */
    public record GivenDemand(
            int period, double mean, @Nullable Double standardDeviation) {}

    public ItemKey key() {
        return history.key();
    }

    /** Returns the item as it was known at the start of an earlier period. Events are known ahead; stock is not. */
    public CatalogueItem until(int origin) {
        return new CatalogueItem(
                history.until(origin),
                fields.without(Fields.ON_HAND, Fields.ON_ORDER),
                events,
                List.of(),
                null,
                notBought,
                List.of());
    }
}
