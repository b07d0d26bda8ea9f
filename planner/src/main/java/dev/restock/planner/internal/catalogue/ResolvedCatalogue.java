package dev.restock.planner.internal.catalogue;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's items. Each is put together when it is asked for, so that a large catalogue holds only its histories. */
public final class ResolvedCatalogue {
    private final PlanRequest request;
    private final SalesHistory history;
    private final PlanningCalendar calendar;
    private final Map<String, List<Event>> eventsByItem;

    /** Resolves a request, or throws {@link InputException} if it is unusable as a whole. */
    public ResolvedCatalogue(PlanRequest request) {
        this.request = request;
        this.history = before(request.today(), request.history());
        this.calendar = PlanningCalendar.of(history, request.today());
        this.eventsByItem = request.events().stream().collect(Collectors.groupingBy(Event::item));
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

    /** Returns an item, or throws {@link InputException} if its own input is wrong. */
    public CatalogueItem item(int index) {
        ItemHistory item = history.items().get(index);
        Values fields = request.fields().apply(item.key());
        String warning = request.warnings().get(item.key());
        return new CatalogueItem(
                item,
                fields,
                eventsOf(item.key(), fields),
                List.of(),
                null,
                warning == null ? List.of() : List.of(CatalogueMessage.CALLERS_WARNING.with(warning)));
    }

    private List<Event> eventsOf(ItemKey key, Values fields) {
        if (eventsByItem.isEmpty()) {
            return List.of();
        }
        String category = fields.getOr(Fields.CATEGORY, "");
        return Stream.of("", key.item())
                .distinct()
                .flatMap(code -> eventsByItem.getOrDefault(code, List.of()).stream())
                .filter(event -> matches(event.category(), category) && matches(event.location(), key.location()))
                .toList();
    }

    private static boolean matches(String wanted, String actual) {
        return wanted.isEmpty() || wanted.equalsIgnoreCase(actual);
    }
}
