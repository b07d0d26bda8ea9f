package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.list.PriceList;
import dev.restock.io.read.internal.options.CodeRules;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.StockRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole item table, for looking up the items of a history. It is safe to share between threads. */
public final class FieldLookup {
    private static final List<Field<?>> LINKS = List.of(Fields.REPLACES, Fields.LIKE, Fields.DISCONTINUED);

    private final String name;
    private final boolean hasLinks;

    private final CodeRules codes;
    private final Map<ItemKey, FieldRow> rows = new LinkedHashMap<>();
    /** The first row that contradicts one in {@link #rows}. */
    private final Map<ItemKey, FieldRow> rivals = new HashMap<>();
    /** The rows that have a location, by item alone, for a history that has no locations. */
    private final Map<ItemKey, List<FieldRow>> located = new HashMap<>();

    /** By an item's first row, the rows of the vendors that its fields come from, unless that is the first alone. */
    private final Map<FieldRow, List<FieldRow>> vendors = new HashMap<>();
    /** Likewise, the rows that gave offers. */
    private final Map<FieldRow, List<FieldRow>> offering = new HashMap<>();
    /** Likewise, the rows of further bins and batches. */
    private final Map<FieldRow, List<FieldRow>> furtherStock = new HashMap<>();

    private final Map<FieldRow, List<StockRow>> stock = new HashMap<>();
    private final Map<FieldRow, InputException> faults = new HashMap<>();
    /** By code, a row whose supplier or price is not that of another location. */
    private final Map<String, FieldRow> otherOffers = new HashMap<>();

    private final PriceList prices;

    private final List<String> notes = new ArrayList<>();

    private FieldLookup(String name, FieldRows table, CodeRules codes) {
        this.name = name;
        this.codes = codes;

        LineCount nameless = new LineCount();
        LineCount continued = new LineCount();
        LineCount added = new LineCount();
        ItemSupplies supplies = new ItemSupplies(table, codes);
        FieldRow above = null;
        for (FieldRow row = table.next(); row != null; row = table.next()) {
            supplies.add(row, table.supplyCells);
            ItemKey key = codes.identity(row.key());
            FieldRow first = key.item().isEmpty() ? above : rows.putIfAbsent(key, row);
            above = first == null && !key.item().isEmpty() ? row : first;
            if (first != null
                    && !key.item().isEmpty()
                    && supplies.addsStock(first, furtherStock.getOrDefault(first, List.of()), row)) {
                furtherStock.computeIfAbsent(first, item -> new ArrayList<>(1)).add(row);
                added.add(row.line());
            } else if (first != null && VendorRows.continues(first, row, supplies.hasOtherTerms(first, row))) {
                vendors.computeIfAbsent(first, item -> new ArrayList<>(List.of(item)))
                        .add(row);
                continued.add(row.line());
            } else if (key.item().isEmpty()) {
                nameless.add(row.line());
                above = null;
            } else if (first != null && !first.saysTheSameAs(row)) {
                rivals.putIfAbsent(key, row);
            } else if (first == null && !key.location().isEmpty()) {
                located.computeIfAbsent(ItemKey.of(key.item()), item -> new ArrayList<>(1))
                        .add(row);
            }
        }
        table.supply.settleSpellings();
        prices = new PriceList(table.findings(), table.firstCurrencies());
        Map<String, Set<PriceList.Entry>> offersByCode = new HashMap<>();
        for (FieldRow first : rows.values()) {
            try {
                readSupply(first, supplies, offersByCode);
            } catch (InputException e) {
                faults.put(first, e);
            }
        }
        hasLinks = LINKS.stream().anyMatch(this::hasColumn);
        notes.addAll(table.summary());
        continued.describe(
                notes,
                "Read",
                " of " + name
                        + " as further vendors or price tiers. An item is bought from its preferred vendor, or else the first with a valid price.");
        added.describe(notes, "Added up", " of " + name + " as the stock of further bins or batches.");
        nameless.leaveOut(table.findings(), notes, "Ignored", "of " + name + " without an item code");
    }

    private void readSupply(FieldRow first, ItemSupplies supplies, Map<String, Set<PriceList.Entry>> offersByCode) {
        List<StockRow> batches = supplies.stockOf(withFurtherStock(first));
        if (!batches.isEmpty()) {
            stock.put(first, batches);
        }
        String code = codes.fold(first.key().item());
        boolean hasLocations = located.containsKey(ItemKey.of(code));
        List<FieldRow> own = vendors.getOrDefault(first, List.of(first)).stream()
                .filter(row -> supplies.holdsFor(first, row))
                .toList();
        List<PriceList.Entry> offers = supplies.offersOf(first, own, hasLocations);
        List<FieldRow> plain = own.stream()
                .filter(row -> offers.isEmpty() || !supplies.isConditional(first, row))
                .toList();
        if (plain.equals(List.of(first))) {
            vendors.remove(first);
        } else {
            vendors.put(first, plain);
        }
        if (!offers.isEmpty()) {
            offering.put(first, own);
        }
        boolean hasTerms = !offers.isEmpty() || !(first.cell(Fields.SUPPLIER) + first.cell(Fields.UNIT_COST)).isEmpty();
        Set<PriceList.Entry> elsewhere =
                hasLocations && hasTerms ? offersByCode.putIfAbsent(code, Set.copyOf(offers)) : null;
        boolean differs = elsewhere != null && !elsewhere.equals(Set.copyOf(offers));
        if (differs) {
            otherOffers.putIfAbsent(code, first);
        }
        if (elsewhere == null || differs) {
            offers.forEach(prices::add);
        }
    }

    /** Throws {@link InputException} if the offers in an item's rows cannot be used, as they differ by location. */
    public void requireSameOffers(String code) {
        FieldRow row = otherOffers.get(codes.fold(code));
        if (row != null) {
            throw row.refusal(
                    Words.quote(code)
                            + " has other terms at another location, but an offer holds at all of them. Give its offers once, with --offers.");
        }
    }

    private List<FieldRow> withFurtherStock(FieldRow first) {
        return Stream.concat(Stream.of(first), furtherStock.getOrDefault(first, List.of()).stream())
                .toList();
    }

    /** Returns the offers that the items' fields cannot stand for. */
    public PriceList prices() {
        return prices;
    }

    /** Returns the rows of stock of those items that have some with an expiry date, or not for sale. */
    public List<StockRow> stockOf(List<ItemHistory> items) {
        return stock.isEmpty()
                ? List.of()
                : items.stream()
                        .map(ItemHistory::key)
                        .flatMap(key -> rowsOf(key)
                                .filter(row -> !row.cell(Fields.ON_HAND).isEmpty())
                                .limit(1)
                                .flatMap(row -> stock.getOrDefault(row, List.of()).stream())
                                .map(row -> new StockRow(key, row.quantity(), row.expiryDate(), row.usable())))
                        .toList();
    }

    /** Returns the first rows that hold for an item, the strongest first. */
    private Stream<FieldRow> rowsOf(ItemKey key) {
        ItemKey identity = codes.identity(key);
        return Stream.concat(
                Stream.of(identity, ItemKey.of(identity.item())).map(rows::get).filter(Objects::nonNull),
                located.getOrDefault(identity, List.of()).stream());
    }

    /** Returns an item's fields as they stand beside an offer of one supplier, or throws as {@link #valuesOf} does. */
    public Values valuesFrom(ItemKey key, String supplier) {
        Values fields = valuesOf(key);
        return rowsOf(key)
                .flatMap(first -> offering.getOrDefault(first, List.of()).stream())
                .filter(row -> row.cell(Fields.SUPPLIER).equalsIgnoreCase(supplier))
                .findFirst()
                .map(row -> VendorRows.besideOffer(fields, row))
                .orElse(fields);
    }

    /**
     * Reads the table. Of the options, {@code where} is taken to be the history's and is ignored.
     *
     * @throws InputException if the file is unusable
     */
    public static FieldLookup read(Input source, ReadSettings options, List<Field<?>> vocabulary) {
        try (FieldRows table = FieldRows.open(source, options, columnsOf(vocabulary), true)) {
            return new FieldLookup(source.name(), table, options.codes());
        }
    }

    /** Returns all that the table's columns may name. */
    public static List<Field<?>> columnsOf(List<Field<?>> vocabulary) {
        return Stream.concat(vocabulary.stream(), VendorRows.COLUMNS.stream()).toList();
    }

    public boolean hasColumn(Field<?> field) {
        return rows.values().stream().limit(1).flatMap(FieldRow::columns).anyMatch(field::equals);
    }

    /** Returns the locations that the rows or the headings name, some of them several times. */
    public Stream<String> locations() {
        return Stream.concat(
                rows.values().stream().limit(1).flatMap(FieldRow::places),
                rows.values().stream().map(row -> row.key().location()));
    }

    /** Throws {@link InputException} if an item at a location would take one of these figures from its row without a location. */
    public void requirePlaced(ItemKey key, List<Field<Double>> stockFields) {
        ItemKey identity = codes.identity(key);
        FieldRow general = rows.get(ItemKey.of(identity.item()));
        FieldRow own = rows.get(identity);
        for (Field<Double> field : stockFields) {
            if (general != null
                    && !key.location().isEmpty()
                    && (own == null || own.cell(field).isEmpty())
                    && general.soundCells(field::equals).getOr(field, 0.0) != 0) {
                throw new InputException(
                        general.origin(),
                        field.name(),
                        "has no location, but the item's locations share their stock. Give it in a row for each location, or with "
                                + (field.equals(Fields.ON_ORDER)
                                        ? "--open-orders."
                                        : field.equals(Fields.ON_HAND) ? "--stock." : "--stock and not here."));
            }
        }
    }

    /** Returns the items whose rows may have {@link #linksOf links}. */
    public Stream<ItemKey> linkingItems() {
        return hasLinks ? rows.values().stream().map(FieldRow::key) : Stream.of();
    }

    /**
     * Returns an item's fields, or {@link Values#NONE}. Cell by cell, the row of its location beats the row without one.
     *
     * @throws InputException for a bad cell, or rows that contradict each other
     */
    public Values valuesOf(ItemKey key) {
        ItemKey identity = codes.identity(key);
        FieldRow general = rows.get(ItemKey.of(identity.item()));
        if (!identity.location().isEmpty()) {
            FieldRow own = rows.get(identity);
            Values shared = values(general, key.location());
            return own == null
                    ? shared
                    : general == null ? values(own, "") : values(own, "").over(shared);
        }
        List<FieldRow> places = located.get(identity);
        if (general != null || places == null) {
            return values(general, "");
        }
        if (places.size() > 1) {
            throw places.get(1)
                    .refusal(
                            Words.quote(key.item())
                                    + " has rows for several locations, but its history has none. Keep one row, or give --location-column.");
        }
        return values(places.get(0), "");
    }

    /** Returns only the fields that link an item to others, which a fault in another cell must not hide. */
    public Values linksOf(ItemKey key) {
        return hasLinks ? soundCells(key, LINKS::contains) : Values.NONE;
    }

    /** Returns those of an item's wanted cells that can be read. */
    public Values soundCells(ItemKey key, Predicate<Field<?>> wanted) {
        return rowsOf(key)
                .map(row -> row.soundCells(wanted))
                .reduce(Values::over)
                .orElse(Values.NONE);
    }

    private Values values(@Nullable FieldRow row, String location) {
        if (row == null) {
            return Values.NONE;
        }
        Values values = VendorRows.valuesOf(row, vendors.getOrDefault(row, List.of(row)));
        InputException fault = faults.get(row);
        if (fault != null) {
            throw fault;
        }
        FieldRow rival = rivals.get(codes.identity(row.key()));
        if (rival != null) {
            throw rival.contradicts(row);
        }
        return (furtherStock.containsKey(row) ? sumsOf(withFurtherStock(row)).over(values) : values)
                .over(row.stockAt(location));
    }

    /** What is on order or committed is the whole item's if every bin repeats it. */
    private static Values sumsOf(List<FieldRow> bins) {
        Values sums = Values.NONE;
        for (Field<Double> field : ItemColumns.STOCK) {
            List<Double> figures = bins.stream()
                    .map(bin -> bin.fields().build())
                    .filter(bin -> bin.isSet(field))
                    .map(bin -> bin.get(field))
                    .toList();
            boolean repeated = !field.equals(Fields.ON_HAND)
                    && figures.size() == bins.size()
                    && Set.copyOf(figures).size() == 1;
            if (!figures.isEmpty() && !repeated) {
                sums = sums.with(
                        field, figures.stream().mapToDouble(Double::doubleValue).sum());
            }
        }
        return sums;
    }

    /** Returns the fields of each row, or none for a row with a bad cell. They are parsed as they are asked for. */
    public Iterable<Values> soundRows() {
        return () -> rows.values().stream().map(this::soundValues).iterator();
    }

    private Values soundValues(FieldRow row) {
        try {
            return row.named(Values.builder(row.origin()))
                    .over(VendorRows.valuesOf(row, vendors.getOrDefault(row, List.of(row))));
        } catch (InputException reportedWithItsItem) {
            return Values.NONE;
        }
    }

    /** Returns the table's items that the history lacks, in the table's order. */
    public List<ItemKey> withoutHistory(SalesHistory history) {
        Set<ItemKey> sold = new HashSet<>();
        Set<String> soldSomewhere = new HashSet<>();
        for (ItemHistory item : history.items()) {
            ItemKey identity = codes.identity(item.key());
            sold.add(identity);
            soldSomewhere.add(identity.item());
        }
        Predicate<ItemKey> found = key -> key.location().isEmpty()
                ? soldSomewhere.contains(key.item())
                : sold.contains(key) || sold.contains(ItemKey.of(key.item()));
        return rows.values().stream()
                .map(FieldRow::key)
                .filter(key -> !found.test(codes.identity(key)))
                .toList();
    }

    /** Returns the table's code for each item that the history calls by another name. */
    public Map<String, String> codesFor(SalesHistory history) {
        List<ItemHistory> unlisted = unlisted(history.items());
        return unlisted.isEmpty() ? Map.of() : ListedCodes.match(unlisted, unsold(history.items()));
    }

    /** Returns the names by which {@link #codesFor} may match these items and rows, also with those of other parts. */
    public List<LooseName> looseNames(List<ItemHistory> items) {
        return ListedCodes.namesOf(unlisted(items), unsold(items));
    }

    /** Returns those of some items that have no row. */
    public List<ItemHistory> unlisted(List<ItemHistory> items) {
        return items.stream().filter(item -> !lists(item.key())).toList();
    }

    private List<FieldRow> unsold(List<ItemHistory> items) {
        Set<String> sold = new HashSet<>();
        items.forEach(item -> sold.add(codes.fold(item.key().item())));
        return rows.values().stream()
                .filter(row -> !sold.contains(codes.fold(row.key().item())))
                .toList();
    }

    /** Returns short sentences on the columns, and on items found in only one of the two files.
     *
     * @param plannedAlone whether the locations of a code share no stock
     */
    public List<String> summary(SalesHistory history, Predicate<String> plannedAlone) {
        List<String> summary = new ArrayList<>(notes);
        List<String> unlisted = unlisted(history.items()).stream()
                .map(item -> item.key().toString())
                .toList();
        if (!unlisted.isEmpty()) {
            summary.add("In the history but not in " + name + ": " + Words.counted(unlisted, "item") + ".");
        }
        List<String> unsold =
                withoutHistory(history).stream().map(ItemKey::toString).toList();
        if (!unsold.isEmpty()) {
            summary.add("In " + name + " but not in the history: " + Words.counted(unsold, "item") + ".");
        }
        List<String> spread =
                withStockAtSeveralPlaces(history).stream().filter(plannedAlone).toList();
        if (!spread.isEmpty()) {
            summary.add("Stock without a location was counted in full at each location of "
                    + Words.counted(spread, "item") + ", so order_now may be too low. Add a location column to " + name
                    + ", or give --location-column none.");
        }
        if (differInLeadingZeros(unlisted, unsold)) {
            summary.add(
                    "Some of those codes differ only in leading zeros, which a spreadsheet may have dropped. Export both files with codes as text.");
        }
        return summary;
    }

    private List<String> withStockAtSeveralPlaces(SalesHistory history) {
        Map<ItemKey, Integer> places = new LinkedHashMap<>();
        for (ItemHistory item : history.items()) {
            ItemKey identity = codes.identity(item.key());
            if (!identity.location().isEmpty() && !rows.containsKey(identity)) {
                places.merge(ItemKey.of(identity.item()), 1, Integer::sum);
            }
        }
        return places.entrySet().stream()
                .filter(item -> item.getValue() > 1)
                .map(item -> rows.get(item.getKey()))
                .filter(row -> row != null && hasStock(soundValues(row)))
                .map(row -> row.key().item())
                .toList();
    }

    private static boolean hasStock(Values values) {
        return values.getOr(Fields.ON_HAND, 0.0) + values.getOr(Fields.ON_ORDER, 0.0) > 0;
    }

    private boolean lists(ItemKey key) {
        ItemKey identity = codes.identity(key);
        return rows.containsKey(identity)
                || rows.containsKey(ItemKey.of(identity.item()))
                || located.containsKey(identity);
    }

    public static boolean differInLeadingZeros(List<String> some, List<String> others) {
        Set<String> bare = others.stream().map(FieldLookup::withoutLeadingZeros).collect(Collectors.toSet());
        return some.stream().anyMatch(code -> bare.contains(withoutLeadingZeros(code)));
    }

    private static String withoutLeadingZeros(String code) {
        return code.startsWith("0") ? code.replaceFirst("^0+", "") : code;
    }
}
