package dev.restock.planner.internal.catalogue;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request's items. Each is put together when it is asked for, so that a large catalogue holds only its histories. */
public final class ResolvedCatalogue {
    private final PlanRequest request;
    private final SalesHistory history;
    private final PlanningCalendar calendar;
    private final EventsByItem events;
    private final @Nullable RowsByItem<OpenOrder> openOrders;

    /** Resolves a request, or throws {@link InputException} if it is unusable as a whole. */
    public ResolvedCatalogue(PlanRequest request) {
        this.request = request;
        this.history = before(request.today(), request.history());
        this.calendar = PlanningCalendar.of(history, request.today());
        this.events = new EventsByItem(request.events());
        List<OpenOrder> lines = request.openOrders();
        this.openOrders =
                lines == null ? null : new RowsByItem<>("open_orders", lines, OpenOrder::key, history.items());
        if (!request.events().isEmpty()) {
            calendar.datesFor("events");
        }
    }

    private static SalesHistory before(@Nullable LocalDate today, SalesHistory history) {
        SalesCalendar dates = history.calendar();
        if (today == null || dates == null || !today.isBefore(dates.end())) {
            return history;
        }
        if (dates.periodOf(today) < 1) {
            throw new InputException(
                    "", "today", today + " leaves no whole " + history.period() + " of sales. Give a later day.");
        }
        return history.until(dates.periodOf(today));
    }

    /** Returns the demand that is planned from. */
    public SalesHistory history() {
        return history;
    }

    public PlanningCalendar calendar() {
        return calendar;
    }

    public int size() {
        return history.items().size();
    }

    /** Returns sentences on the rows that match no item. */
    public List<Message> summary() {
        List<Message> summary = new ArrayList<>(events.summary(history.items(), request.fields()));
        if (openOrders != null) {
            summary.addAll(openOrders.summary());
        }
        return summary;
    }

    /** Returns an item, or throws {@link InputException} if its own input is wrong. */
    public CatalogueItem item(int index) {
        ItemHistory item = history.items().get(index);
        ItemKey key = item.key();
        Values fields = request.fields().apply(key);
        List<Message> notes = new ArrayList<>(0);
        String warning = request.warnings().get(key);
        if (warning != null) {
            notes.add(CatalogueMessage.CALLERS_WARNING.with(warning));
        }
        List<OpenOrder> lines = null;
        if (openOrders != null) {
            lines = openOrders.of(key);
            for (OpenOrder line : openOrders.elsewhere(key.item())) {
                notes.add(CatalogueMessage.ORDER_FOR_OTHER_LOCATION.with(
                        Numbers.show(line.quantity()), line.key().location()));
            }
            fields = fields.with(
                    Fields.ON_ORDER,
                    lines.stream().mapToDouble(OpenOrder::quantity).sum());
        }
        return new CatalogueItem(item, fields, events.of(key, fields), List.of(), lines, null, notes);
    }
}
