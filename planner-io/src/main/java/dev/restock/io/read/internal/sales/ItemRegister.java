package dev.restock.io.read.internal.sales;

import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.CodeRules;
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
public final class ItemRegister {
    /** One item at one place. */
    public static final class RegisteredItem {
        public final int id;
        public final ItemKey key;
        public String description = "";
        public String unit = "";
        private String spelledDescription = "";
        private int descriptionLead;

        @Nullable
        public String error;

        @Nullable
        public String warning;

        private RegisteredItem(int id, ItemKey key) {
            this.id = id;
            this.key = key;
        }

        /** Keeps the name that most lines give, by majority vote: single lines carry remarks or old names. */
        public void describe(Row row, int column) {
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

        public void warn(String text) {
            warning = warning == null ? text : warning;
        }
    }

    /** The code given to the item of a file that names none. */
    private static final String ONLY_ITEM = "item";

    public static final int EXCLUDED = -1;

    private final CodeRules rules;
    private final boolean excluding;
    private final List<RegisteredItem> items = new ArrayList<>();

    private final Map<ItemKey, RegisteredItem> byIdentity = new HashMap<>();
    private final Map<String, String> locations = new HashMap<>();
    private final Set<String> excluded = new LinkedHashSet<>();
    private final Set<String> respelled = new LinkedHashSet<>();

    private CodeIndex bySpelling = new CodeIndex();
    private char[] spelling = new char[64];

    public ItemRegister(ReadSettings options) {
        rules = new CodeRules(options);
        excluding = !options.excludeItems().isEmpty();
    }

    /** Returns the id of the item that a row names, or {@link #EXCLUDED}. Either column may be -1. Ids spare most lines a visit to the item itself, which is a cache miss. */
    public int find(Row row, int codeColumn, int locationColumn) {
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
    public int find(String code, String location) {
        if (rules.excludes(code)) {
            excluded.add(code);
            return EXCLUDED;
        }
        ItemKey key = new ItemKey(code, locations.computeIfAbsent(rules.fold(location), folded -> location));
        RegisteredItem item =
                byIdentity.computeIfAbsent(rules.identity(key), identity -> new RegisteredItem(items.size(), key));
        if (item.id == items.size()) {
            items.add(item);
        } else if (!item.key.item().equals(code)) {
            respelled.add(code);
        }
        return item.id;
    }

    public RegisteredItem item(int id) {
        return items.get(id);
    }

    /** Frees the look-up tables before the histories need the memory. */
    public void stopFinding() {
        bySpelling = new CodeIndex();
        byIdentity.clear();
    }

    public List<RegisteredItem> items() {
        return items;
    }

    /** Returns one kind of note for each item that has it. */
    public Map<ItemKey, String> notes(Function<RegisteredItem, @Nullable String> kind) {
        Map<ItemKey, String> notes = new LinkedHashMap<>();
        for (RegisteredItem item : items) {
            String note = kind.apply(item);
            if (note != null) {
                notes.put(item.key, note);
            }
        }
        return notes;
    }

    /** Returns the count of items and, if there are any, of locations. */
    public String size() {
        return Words.count(items.size(), "item")
                + (locations.keySet().equals(Set.of("")) ? "" : " over " + Words.count(locations.size(), "location"));
    }

    public void describe(List<String> summary) {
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
