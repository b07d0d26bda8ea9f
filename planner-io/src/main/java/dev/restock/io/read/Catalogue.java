package dev.restock.io.read;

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
        private String spelledDescription = "";
        private int descriptionLead;

        @Nullable
        String error;

        @Nullable
        String warning;

        private Item(int id, ItemKey key) {
            this.id = id;
            this.key = key;
        }

        /** Keeps the name that most lines give, by majority vote: single lines carry remarks or old names. */
        void describe(Row row, int column) {
            if (row.isBlank(column)) {
                return;
            }
            if (row.holds(column, spelledDescription)) {
                descriptionLead++;
            } else if (descriptionLead > 0) {
                descriptionLead--;
            } else {
                spelledDescription = row.raw(column);
                description = row.text(column);
                descriptionLead = 1;
            }
        }

        void warn(String text) {
            warning = warning == null ? text : warning;
        }
    }

    /** The code given to the item of a file that names none. */
    private static final String ONLY_ITEM = "item";

    static final int EXCLUDED = -1;

    private final CodeRules rules;
    private final boolean excluding;
    private final List<Item> items = new ArrayList<>();

    private final Map<ItemKey, Item> byIdentity = new HashMap<>();
    private final Map<String, String> locations = new HashMap<>();
    private final Set<String> excluded = new LinkedHashSet<>();
    private final Set<String> respelled = new LinkedHashSet<>();

    private CodeIndex bySpelling = new CodeIndex();
    private char[] spelling = new char[64];

    Catalogue(ReadOptions options) {
        rules = new CodeRules(options);
        excluding = !options.excludeItems.isEmpty();
    }

    /** Returns the id of the item that a row names, or {@link #EXCLUDED}. Either column may be -1. Ids spare most lines a visit to the item itself, which is a cache miss. */
    int find(Row row, int codeColumn, int locationColumn) {
        if (spelling.length <= 2 * row.length()) {
            spelling = new char[2 * row.length() + 1];
        }
        int length = row.copyTo(codeColumn, spelling, 0);
        spelling[length] = '\0';
        length = row.copyTo(locationColumn, spelling, length + 1);
        int id = bySpelling.get(spelling, length);
        if (id == CodeIndex.ABSENT) {
            id = find(codeColumn < 0 ? ONLY_ITEM : row.text(codeColumn), row.text(locationColumn));

            bySpelling.put(spelling, length, id);
        }
        return id;
    }

    /** Returns the id for a clean code and location, or {@link #EXCLUDED}. */
    int find(String code, String location) {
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
        return item.id;
    }

    Item item(int id) {
        return items.get(id);
    }

    /** Frees the look-up tables before the histories need the memory. */
    void stopFinding() {
        bySpelling = new CodeIndex();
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
