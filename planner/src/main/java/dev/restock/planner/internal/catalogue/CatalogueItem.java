package dev.restock.planner.internal.catalogue;

import dev.restock.api.Field;
import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.links.DemandRoutes;
import dev.restock.planner.internal.catalogue.links.RecentSales;
import dev.restock.planner.internal.catalogue.links.StandIn;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.OpenOrder;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one item. With the fitted catalogue, it is the whole input of the item's plan.
 *
 * @param history its demand, with that of its kits and of the codes that it replaces
 * @param standIn the demand of the item that it is like; null for none
 * @param events those that hold for it, past and coming
 * @param givenForecast the user's figures for coming periods
 * @param openOrders null if the field {@code on_order} stands for them
 * @param notBought why it is never to be bought; null for an item that is bought
 * @param notes what there is to say of it so far
 */
public record CatalogueItem(
        ItemHistory history,
        @Nullable ItemHistory standIn,
        Values fields,
        List<Event> events,
        List<GivenDemand> givenForecast,
        @Nullable List<OpenOrder> openOrders,
        @Nullable Message notBought,
        List<Message> notes,
        ItemSupply supply)
        implements Serializable {
    private static final String REPLACED =
            "It is replaced by %s, so it is not bought. Its sales, stock and open orders count there.";
    private static final String KIT = "It is a kit, so it is not bought. Its sales are demand for its parts.";

    /**
     * The user's figure for a stretch of coming time. The forecast stage takes only those for one whole period.
     *
     * @param from in periods from the end of the last whole one
     * @param standardDeviation null to keep the forecast's relative spread
     */
    public record GivenDemand(
            double from, double to, double mean, @Nullable Double standardDeviation) implements Serializable {
        /** Returns the coming period in which it starts, counted from 0. */
        public int period() {
            return (int) from;
        }
    }

    public ItemKey key() {
        return history.key();
    }

    /** Returns the item as it was known at the start of an earlier period. Events are known ahead; stock is not. */
    public CatalogueItem until(int origin) {
        return new CatalogueItem(
                history.until(origin),
                standIn == null ? null : standIn.until(origin),
                fields.without(Fields.ON_HAND, Fields.ON_ORDER),
                events,
                List.of(),
                null,
                notBought,
                List.of(),
                supply);
    }

    /** Returns the item with the history to forecast from: its own, after what it borrows from its stand-in. */
    public CatalogueItem withBorrowedSales(PlanningCalendar calendar, ItemNotes into) {
        ItemHistory longer =
                standIn == null ? history : StandIn.lend(history, standIn, calendar.period(), calendar.dates());
        if (standIn == null || longer.equals(history)) {
            return this;
        }
        into.note(
                "The sales of '%s' stand in until it has enough of its own.",
                standIn.key().item());
        return new CatalogueItem(longer, null, fields, events, givenForecast, openOrders, notBought, notes, supply);
    }

    /** Returns the item with the reason, if there is one, that it is never bought. */
    CatalogueItem checkedAgainst(DemandRoutes routes, Period period) {
        Message reason = whyNotBought(routes, period);
        return reason == null
                ? this
                : new CatalogueItem(history, standIn, fields, events, givenForecast, openOrders, reason, notes, supply);
    }

    /** Returns the item as it is bought from one of its sources, whose fields may have been changed to {@code terms}. */
    public CatalogueItem from(Source source, Values terms) {
        Values all = terms;
        for (Field<Double> stock : List.of(Fields.ON_HAND, Fields.ON_ORDER)) {
            all = fields.isSet(stock) ? all.with(stock, fields.get(stock)) : all;
        }
        all = fields.isSet(Fields.CATEGORY) ? all.with(Fields.CATEGORY, fields.get(Fields.CATEGORY)) : all;
        return new CatalogueItem(
                history, standIn, all, events, givenForecast, openOrders, notBought, notes, supply.from(source));
    }

    public CatalogueItem withNote(Message note) {
        return new CatalogueItem(
                history,
                standIn,
                fields,
                events,
                givenForecast,
                openOrders,
                notBought,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                supply);
    }

    /** Returns the item with its fields changed, whichever source it comes from. */
    public CatalogueItem withTerms(UnaryOperator<Values> change) {
        return new CatalogueItem(
                history,
                standIn,
                change.apply(fields),
                events,
                givenForecast,
                openOrders,
                notBought,
                notes,
                new ItemSupply(
                        supply.sources().stream()
                                .map(source -> source.with(change))
                                .toList(),
                        supply.stock(),
                        supply.receipts(),
                        supply.lotShare()));
    }

    /** Returns the item at the location that ships it here, or null if it is bought here. */
    public @Nullable ItemKey suppliedFrom() {
        String from = fields.find(Fields.SUPPLIED_FROM);
        return from == null ? null : new ItemKey(key().item(), from);
    }

    public CatalogueItem withFields(Values other) {
        return new CatalogueItem(history, standIn, other, events, givenForecast, openOrders, notBought, notes, supply);
    }

    public CatalogueItem withGivenForecast(List<GivenDemand> periods) {
        return new CatalogueItem(history, standIn, fields, events, periods, openOrders, notBought, notes, supply);
    }

    /** Returns whether, for this reason, the item's stock and open orders count for its successor or its parts. */
    public static boolean passesOnStock(Message reason) {
        return List.of(REPLACED, KIT).contains(reason.type().pattern());
    }

    /** Returns the reason, or null for an item that is bought. */
    private @Nullable Message whyNotBought(DemandRoutes routes, Period period) {
        String code = history.key().item();
        String successor = routes.successorOf(code);
        if (successor != null) {
            return Message.of(REPLACED, successor);
        }
        if (!fields.getOr(Fields.DISCONTINUED, false)) {
            return routes.passesOn(code) ? Message.of(KIT) : null;
        }
        double onHand = fields.getOr(Fields.ON_HAND, 0.0);
        double onOrder = fields.getOr(Fields.ON_ORDER, 0.0);
        if (onHand + onOrder <= 0) {
            return Message.of("It is discontinued, so it is not bought.");
        }
        double rate = RecentSales.rate(history, period);
        return Message.doubt(
                "discontinued, with stock left",
                "It is discontinued, so it is not bought. Left: %s on hand and %s on order, %s.",
                Numbers.show(onHand),
                Numbers.show(onOrder),
                rate > 0
                        ? String.format(
                                Locale.ROOT, "or %,.1f %ss of its recent sales", (onHand + onOrder) / rate, period)
                        : "and it has no recent sales");
    }
}
