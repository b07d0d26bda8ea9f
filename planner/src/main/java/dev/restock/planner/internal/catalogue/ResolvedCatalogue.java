package dev.restock.planner.internal.catalogue;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.catalogue.links.Contribution;
import dev.restock.planner.internal.catalogue.links.ItemLinks;
import dev.restock.planner.internal.catalogue.links.RecentSales;
import dev.restock.planner.internal.support.ExactSum;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.internal.support.Phrases;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.GivenForecast;
import dev.restock.planner.request.Offer;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.request.Receipt;
import dev.restock.planner.request.StockRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's items. Each is put together when it is asked for, so that a large catalogue holds only its histories. */
public final class ResolvedCatalogue {
    /** Sales that end more than this many days, and two periods, before today are probably an old export. */
    private static final int STALE_DAYS = 28;

    private final PlanRequest request;
    private final LinkedHistories linked;
    private final SalesHistory history;
    private final PlanningCalendar calendar;
    private final EventsByItem events;
    private final @Nullable RowsByItem<OpenOrder> openOrders;
    private final RowsByItem<GivenForecast> givenForecast;
    private final GivenPeriods givenPeriods;
    private final Offers offers;
    private final SupplyNetwork network;
    private final @Nullable RowsByItem<StockRow> stock;
    private final Map<String, List<Receipt>> receipts;
    /** The sales of each code at all its locations. Most catalogues never need them. */
    private @Nullable Map<String, ExactSum> salesByCode;

    /** Resolves a request, or throws {@link InputException} if it is unusable as a whole. */
    public ResolvedCatalogue(PlanRequest request) {
        this(request, List.of(), ItemWorkers.ONE);
    }

    /** Resolves a catalogue or a part of one, whose whole given forecast has these periods. */
    public ResolvedCatalogue(PlanRequest request, Collection<String> givenLabels, ItemWorkers workers) {
        this.request = request;
        linked = new LinkedHistories(before(request.today(), request.history()), request.kits(), linksOf(request));
        history = linked.history;
        calendar = PlanningCalendar.of(history, request.today());
        events = new EventsByItem(request.events());
        if (!request.events().isEmpty()) {
            calendar.datesFor("events");
        }
        List<OpenOrder> lines = request.openOrders();
        openOrders = lines == null ? null : new RowsByItem<>("open_orders", lines, OpenOrder::key, history.items());
        givenForecast = new RowsByItem<>("forecast", request.givenForecast(), GivenForecast::key, history.items());
        givenPeriods = new GivenPeriods(request.givenForecast(), givenLabels, calendar);
        offers = new Offers(request, calendar.today());
        network = new SupplyNetwork(history.items(), this::soundFields, request.rebalances(), workers);
        if (!network.isEmpty() && request.goal() != null) {
            throw new InputException(
                    "",
                    Fields.SUPPLIED_FROM.name(),
                    "cannot be combined with one target or stock budget for the whole catalogue. Give the stores fill_rate or lost_sale_cost.");
        }
        List<StockRow> rows = request.stock();
        stock = rows == null ? null : new RowsByItem<>("stock", rows, StockRow::key, history.items());
        receipts = request.receipts().stream().collect(Collectors.groupingBy(Receipt::item));
        if (!receipts.isEmpty()) {
            calendar.datesFor("receipts");
        }
    }

    public PlanRequest request() {
        return request;
    }

    private static List<ItemLinks> linksOf(PlanRequest request) {
        return request.history().items().stream()
                .map(item -> ItemLinks.of(item.key().item(), orNone(request.links(), item.key())))
                .filter(links -> !links.isEmpty())
                .toList();
    }

    /** Returns an item's fields; or, if they are wrong, those that can be read apart from the others. */
    public Values soundFields(ItemKey key) {
        try {
            return request.fields().apply(key);
        } catch (RuntimeException reportedWithItsItem) {
            return orNone(request.soundFields(), key);
        }
    }

    private static Values orNone(Function<ItemKey, Values> fields, ItemKey key) {
        try {
            return fields.apply(key);
        } catch (RuntimeException reportedWithItsItem) {
            return Values.NONE;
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

    /** Returns sentences on the rows and links that match no item, and on what was assumed of the others. */
    public List<Message> summary() {
        return summary(unmatchedEvents());
    }

    public List<Event> unmatchedEvents() {
        return events.unmatched(history.items(), this::soundFields);
    }

    /** Returns the sentences of a part of a catalogue, which cannot tell of every event that it holds for no item. */
    public List<Message> summary(List<Event> unmatchedEvents) {
        List<Message> summary = new ArrayList<>(linked.summary);
        summary.addAll(EventsByItem.summary(unmatchedEvents));
        long gap = calendar().daysSinceSales();
        if (gap > Math.max(STALE_DAYS, 2 * history.period().days())) {
            summary.add(Message.of(
                    "Warning: the sales end %,d days before {today}, so the forecast knows nothing of that time. Give a newer export.",
                    gap));
        }
        if (openOrders != null) {
            summary.addAll(openOrders.summary());
        }
        if (stock != null) {
            summary.addAll(stock.summary());
        }
        ItemIndex offered = new ItemIndex(history.items(), offers.codes());
        summary.addAll(RowsByItem.unmatchedRows(
                "offers",
                request.offers().stream()
                        .map(Offer::item)
                        .filter(code -> offered.withCode(code).isEmpty())
                        .toList()));
        summary.addAll(givenForecast.summary());
        summary.addAll(givenPeriods.summary);
        List<String> unbought = request.givenForecast().stream()
                .map(row -> row.key().item())
                .filter(linked.routes::passesOn)
                .toList();
        if (!unbought.isEmpty()) {
            summary.add(Message.of(
                    "Not used: the rows of {forecast} for %s. A part's or a successor's own rows give all of its demand.",
                    Phrases.firstFew(unbought)));
        }
        return summary;
    }

    /** Returns an item, or throws {@link InputException} if its own input is wrong, or that of a code that counts for it. */
    public CatalogueItem item(int index) {
        ItemHistory demand = history.items().get(index);
        List<ItemMerger.Contributor> sources = linked.sourcesOf(demand.key()).stream()
                .map(source -> new ItemMerger.Contributor(source, alone(source.history()), buildable(source)))
                .toList();
        return ItemMerger.merge(alone(demand), sources, history.period())
                .checkedAgainst(linked.routes, history.period());
    }

    /** Returns those of some items whose input is right. */
    public List<CatalogueItem> validItems(List<Integer> indices) {
        return ItemWorkers.ONE
                .attempt(indices.size(), i -> item(indices.get(i)))
                .results();
    }

    /** Returns an item to learn from. If its input is wrong, it has its sales, its events and its sound fields. */
    public CatalogueItem soundItem(int index) {
        try {
            return item(index);
        } catch (RuntimeException reportedWithItsItem) {
            ItemHistory demand = history.items().get(index);
            Values fields = soundFields(demand.key());
            return new CatalogueItem(
                            demand,
                            null,
                            fields,
                            events.of(demand.key(), fields),
                            List.of(),
                            null,
                            null,
                            List.of(),
                            new ItemSupply(List.of(offers.own(fields)), List.of(), List.of(), 1))
                    .checkedAgainst(linked.routes, history.period());
        }
    }

    /** Returns an item with the rows that name it, and none of another code. */
    private CatalogueItem alone(ItemHistory item) {
        ItemKey key = item.key();
        List<Message> notes = new ArrayList<>(0);
        List<Source> sources = sourcesOf(key, notes);
        Values fields = sources.get(0).fields();
        List<StockRow> rows = stock == null ? List.of() : stock.of(key);
        if (request.listsAllStock() || !rows.isEmpty()) {
            fields = fields.with(
                    Fields.ON_HAND,
                    rows.stream()
                            .filter(calendar::canSell)
                            .mapToDouble(StockRow::quantity)
                            .sum());
            if (rows.isEmpty()) {
                notes.add(Message.doubt(
                        "not in the stock list", "It has no row in {stock}, so its stock is taken as 0."));
            }
        }
        String warning = request.warnings().get(key);
        if (warning != null) {
            notes.add(Message.doubt("%s", "%s", warning));
        }
        if (linked.isSpread(key.item()) && fields.getOr(Fields.ON_HAND, 0.0) > 0) {
            notes.add(Message.doubt(
                    "stock without a location", "Its stock has no location, and was counted in full at each of them."));
        }
        List<OpenOrder> lines = null;
        if (openOrders != null) {
            lines = openOrders.of(key);
            for (OpenOrder line : openOrders.elsewhere(key.item())) {
                notes.add(Message.doubt(
                        "open order not counted",
                        "An open order of %s is for %s, where it is not planned, and is not counted.",
                        Numbers.show(line.quantity()),
                        line.key().location()));
            }
            if (lines.isEmpty() && fields.getOr(Fields.ON_ORDER, 0.0) > 0) {
                notes.add(Message.doubt(
                        "open order not counted",
                        "Its on_order of %s is not counted, as {open_orders} has no line for it. Add the line if it is still to come.",
                        Numbers.show(fields.get(Fields.ON_ORDER))));
            }
            fields = fields.with(
                    Fields.ON_ORDER,
                    lines.stream().mapToDouble(OpenOrder::quantity).sum());
        }
        List<GivenForecast> given = givenForecast.of(key);
        return new CatalogueItem(
                item,
                linked.standInOf(key, notes),
                fields,
                events.of(key, fields),
                given.isEmpty() ? List.of() : givenPeriods.of(given),
                lines,
                null,
                notes,
                new ItemSupply(sources, rows, receipts.getOrDefault(key.item(), List.of()), lotShare(item, sources)));
    }

    private List<Source> sourcesOf(ItemKey key, List<Message> notes) {
        return network.sourcesOf(
                key,
                place -> offers.sourcesOf(
                        place, request.fields().apply(place), place.equals(key) ? notes : new ArrayList<>()),
                offers::own);
    }

    /** Returns the indices of the locations that an item is planned with, its own among them; or null if it is planned alone. */
    public @Nullable List<Integer> networkOf(int index) {
        return network.membersOf(history.items().get(index).key().item());
    }

    /** Returns whether an item is planned alone, or is the first of those that are planned together. */
    public boolean leads(int index) {
        return leaderOf(index) == index;
    }

    /** Returns the index of the first item that one is planned with, which may be its own. */
    public int leaderOf(int index) {
        List<Integer> members = networkOf(index);
        return members == null ? index : members.get(0);
    }

    /** Returns whether an item is shipped from its location to another. */
    public boolean ships(ItemKey key) {
        return network.ships(key);
    }

    private double lotShare(ItemHistory item, List<Source> sources) {
        boolean shares = !item.key().location().isEmpty()
                && !ships(item.key())
                && sources.stream()
                        .map(Source::fields)
                        .anyMatch(
                                fields -> fields.isSet(Fields.MIN_ORDER_QUANTITY) || fields.isSet(Fields.PRICE_BREAKS));
        double own = shares ? RecentSales.rate(item, history.period()) : 0;
        return own > 0
                ? Math.min(
                        1,
                        own
                                / salesByCode()
                                        .getOrDefault(item.key().item(), ExactSum.ZERO)
                                        .value())
                : 1;
    }

    private synchronized Map<String, ExactSum> salesByCode() {
        if (salesByCode == null) {
            Map<String, ExactSum> sums = new HashMap<>();
            history.items()
                    .forEach(item -> sums.merge(
                            item.key().item(),
                            ExactSum.ZERO.plus(RecentSales.rate(item, history.period())),
                            ExactSum::plus));
            salesByCode = sums;
        }
        return salesByCode;
    }

    /** Returns the fields of each of an item's sources, as far as they are sound. */
    public Stream<Values> soundSources(ItemKey key) {
        try {
            return sourcesOf(key, new ArrayList<>()).stream().map(Source::fields);
        } catch (RuntimeException reportedWithItsItem) {
            return Stream.of(orNone(request.soundFields(), key));
        }
    }

    /** Many shops show as a kit's stock what its parts' stock would make. */
    private double buildable(Contribution kit) {
        if (!kit.assembled()) {
            return Double.NaN;
        }
        return linked.routes.of(kit.key().item()).stream()
                .mapToDouble(route -> Math.floor(
                        soundFields(new ItemKey(route.item(), kit.key().location()))
                                        .getOr(Fields.ON_HAND, Double.NaN)
                                / route.multiple()))
                .min()
                .orElse(Double.NaN);
    }
}
