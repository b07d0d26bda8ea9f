package dev.restock.io.read;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of a history in order of first appearance, and what is noted about each. */
final class Catalogue {
    /** One item at one place. */
    static final class Item {
        final int id;
        final ItemKey key;
        String description = "";
        String unit = "";

        @Nullable
        String error;

        @Nullable
        String warning;

        private Item(int id, ItemKey key) {
            this.id = id;
            this.key = key;
        }

        void warn(String text) {
            warning = warning == null ? text : warning;
        }
    }

    private static final Item EXCLUDED = new Item(-1, ItemKey.of(""));

    private final CodeRules rules;
    private final boolean excluding;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, Map<String, Item>> byLocationAndSpelling = new HashMap<>();
    private final Map<ItemKey, Item> byIdentity = new HashMap<>();
    private final Map<String, String> locations = new HashMap<>();
    private final Set<String> excluded = new LinkedHashSet<>();
    private final Set<String> respelled = new LinkedHashSet<>();

    Catalogue(ReadOptions options) {
        rules = new CodeRules(options);
        excluding = !options.excludeItems.isEmpty();
    }

    /** Returns the item that two raw cells name, or null if it is excluded. */
    @Nullable
    Item find(String code, String location) {
        Map<String, Item> bySpelling = byLocationAndSpelling.computeIfAbsent(location, key -> new HashMap<>());
        Item item = bySpelling.get(code);
        if (item == null) {
            item = identify(CellText.clean(code), CellText.clean(location));
            bySpelling.put(code, item);
        }
        return item.id < 0 ? null : item;
    }

    private Item identify(String code, String location) {
        if (rules.excludes(code)) {
            excluded.add(code);
            return EXCLUDED;
        }
        ItemKey key = new ItemKey(code, locations.computeIfAbsent(rules.fold(location), folded -> location));
        Item item = byIdentity.computeIfAbsent(rules.identity(key), identity -> new Item(items.size(), key));
        if (item.id == items.size()) {
            items.add(item);
        } else if (!item.key.item().equals(code)) {
            respelled.add(code);
        }
        return item;
    }

    /** Frees the look-up tables, which for a million items are worth a fifth of the histories. */
    void stopFinding() {
        byLocationAndSpelling.clear();
        byIdentity.clear();
    }

    List<Item> items() {
        return items;
    }

    /** Returns one kind of note for each item that has it. */
    Map<ItemKey, String> notes(Function<Item, @Nullable String> kind) {
        Map<ItemKey, String> notes = new LinkedHashMap<>();
        for (Item item : items) {
            String note = kind.apply(item);
            if (note != null) {
                notes.put(item.key, note);
            }
        }
        return notes;
    }

    /** Returns the count of items and, if there are any, of locations. */
    String size() {
        return Words.count(items.size(), "item")
                + (locations.keySet().equals(Set.of("")) ? "" : " over " + Words.count(locations.size(), "location"));
    }

    void describe(List<String> summary) {
        if (excluding) {
            summary.add(
                    excluded.isEmpty()
                            ? "No code matches --exclude-items."
                            : "Left out " + Words.count(excluded.size(), "code") + " by --exclude-items: "
                                    + Words.list(excluded) + ".");
        }
        if (!respelled.isEmpty()) {
            summary.add("Merged " + Words.count(respelled.size(), "code")
                    + " with another that differs only in case, such as "
                    + Words.quote(respelled.iterator().next()) + "; --case-sensitive-items keeps them apart.");
        }
    }
}
