package dev.restock.io.catalogue;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.ProductLabel;
import dev.restock.io.read.internal.item.FieldLayers;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.item.GroupTable;
import dev.restock.io.read.internal.list.StockTable;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the files say on the locations that share stock. A warehouse often has no sales, and no row of its own for an item. */
final class SupplyChains {
    final boolean rebalances;

    private final @Nullable FieldLookup items;
    private final SideTables sides;
    private final Values common;
    private final boolean namesSources;

    /** By a folded code, its parts or its successors, which the planner adds wherever that code sells. */
    private final Map<String, List<String>> heirs = new HashMap<>();

    /** The spelling of each location that any table has, by its folded name. That of the sales comes first. */
    private final Map<String, String> known = new HashMap<>();

    /** The folded codes whose locations share stock. */
    private final Set<String> sharing = new HashSet<>();

    SupplyChains(
            SalesHistory sales,
            @Nullable FieldLookup items,
            SideTables sides,
            Values common,
            boolean rebalances,
            List<String> further) {
        this.items = items;
        this.sides = sides;
        this.common = common;
        this.rebalances = rebalances;
        namesSources = sides.layers.namesSources(items, common);
        if (!namesSources && !rebalances) {
            return;
        }
        List<ItemKey> sold = sales.items().stream().map(ItemHistory::key).toList();
        Stream<String> listed = Stream.of(
                        Stream.ofNullable(items).flatMap(FieldLookup::locations),
                        Stream.ofNullable(sides.layers.locations()).flatMap(GroupTable::names),
                        Stream.ofNullable(sides.stock).flatMap(StockTable::locations),
                        further.stream())
                .flatMap(Function.identity());
        Stream.concat(sold.stream().map(ItemKey::location), listed.distinct().sorted())
                .forEach(name -> known.putIfAbsent(sides.rules.fold(name), name));
        sides.kits.forEach(part -> addHeir(part.kit(), part.item()));
        FieldLookup table = items;
        if (table != null) {
            table.linkingItems()
                    .forEach(key -> Stream.of(table.linksOf(key)
                                    .getOr(Fields.REPLACES, "")
                                    .split("\\|", -1))
                            .filter(old -> !old.isBlank())
                            .forEach(old -> addHeir(old, key.item())));
        }
        Set<String> seen = new HashSet<>();
        for (ItemKey key : withHeirs(sold, placed(sold, table == null ? List.of() : table.withoutHistory(sales)))) {
            String code = sides.rules.fold(key.item());
            if (!sharing.contains(code)
                    && ((rebalances && !key.location().isEmpty() && !seen.add(code)) || sourceOf(key) != null)) {
                sharing.add(code);
            }
        }
    }

    private void addHeir(String code, String heir) {
        heirs.computeIfAbsent(folded(code), absent -> new ArrayList<>()).add(heir);
    }

    private String folded(String linkedCode) {
        return sides.rules.fold(ProductLabel.of(linkedCode.strip()).code());
    }

    /** A bad cell is reported with its item. */
    private @Nullable String sourceOf(ItemKey key) {
        if (!namesSources) {
            return null;
        }
        Values own = items == null
                ? Values.NONE
                : items.soundCells(key, field -> field.equals(Fields.SUPPLIED_FROM) || field.equals(Fields.SUPPLIER));
        try {
            return FieldLayers.sourceOf(key.location(), sides.layers.fieldsOf(key.location(), own, common));
        } catch (InputException reportedWithItsItem) {
            return FieldLayers.sourceOf(key.location(), own.over(common));
        }
    }

    /** Returns the rows that the sales lack: the unsold items, and all items' sources up their chains, as far as a table knows them. */
    List<ItemKey> withSources(SalesHistory sales, List<ItemKey> unsold) {
        if (!namesSources) {
            return unsold;
        }
        List<ItemKey> sold = sales.items().stream().map(ItemHistory::key).toList();
        List<ItemKey> added = new ArrayList<>(placed(sold, unsold));
        List<ItemKey> all = withHeirs(sold, added);
        Set<ItemKey> present = new HashSet<>();
        all.forEach(key -> present.add(sides.rules.identity(key)));
        for (int i = 0; i < all.size(); i++) {
            String named = sourceOf(all.get(i));
            String from = named == null ? null : known.get(sides.rules.fold(named));
            ItemKey source = from == null ? null : new ItemKey(all.get(i).item(), from);
            if (source != null && present.add(sides.rules.identity(source))) {
                all.add(source);
                added.add(source);
            }
        }
        return added;
    }

    private List<ItemKey> withHeirs(List<ItemKey> sold, List<ItemKey> unsold) {
        List<ItemKey> all = new ArrayList<>(sold);
        if (!heirs.isEmpty()) {
            Map<String, String> spellings = new HashMap<>();
            Stream.concat(sold.stream(), unsold.stream())
                    .forEach(key -> spellings.putIfAbsent(sides.rules.fold(key.item()), key.item()));
            Set<ItemKey> present = new HashSet<>(sold);
            for (int i = 0; i < all.size(); i++) {
                for (String heir :
                        heirs.getOrDefault(sides.rules.fold(all.get(i).item()), List.of())) {
                    ItemKey key = new ItemKey(
                            spellings.computeIfAbsent(sides.rules.fold(heir), absent -> heir),
                            all.get(i).location());
                    if (present.add(key)) {
                        all.add(key);
                    }
                }
            }
        }
        all.addAll(unsold);
        return all;
    }

    /** Puts a new item without a location where its stand-in sells. The planner would do so only if it had no row at a source. */
    private List<ItemKey> placed(List<ItemKey> sold, List<ItemKey> unsold) {
        FieldLookup table = items;
        if (table == null || unsold.isEmpty() || !table.hasColumn(Fields.LIKE)) {
            return unsold;
        }
        Map<String, List<ItemKey>> byCode =
                sold.stream().collect(Collectors.groupingBy(key -> sides.rules.fold(key.item())));
        Map<String, Long> rows = unsold.stream().collect(Collectors.groupingBy(ItemKey::item, Collectors.counting()));
        List<ItemKey> placed = new ArrayList<>();
        for (ItemKey key : unsold) {
            List<ItemKey> beside =
                    byCode.getOrDefault(folded(table.linksOf(key).getOr(Fields.LIKE, "")), List.of()).stream()
                            .map(standIn -> new ItemKey(key.item(), standIn.location()))
                            .toList();
            boolean alone = key.location().isEmpty() && rows.getOrDefault(key.item(), 0L) == 1;
            placed.addAll(alone && beside.stream().anyMatch(place -> sourceOf(place) != null) ? beside : List.of(key));
        }
        return placed;
    }

    boolean sharesStock(String code) {
        return !sharing.isEmpty() && sharing.contains(sides.rules.fold(code));
    }

    /** Throws {@link InputException} for stock that would count at each location, and could be shipped although it is not there. */
    void requirePlacedStock(ItemKey key) {
        if (items == null || !sharesStock(key.item())) {
            return;
        }
        List<Field<Double>> counted = new ArrayList<>(List.of(Fields.COMMITTED));
        if (sides.openOrders == null) {
            counted.add(0, Fields.ON_ORDER);
        }
        if (sides.stock == null) {
            counted.add(0, Fields.ON_HAND);
        }
        items.requirePlaced(key, counted);
    }
}
