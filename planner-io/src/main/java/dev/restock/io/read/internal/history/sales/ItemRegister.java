package dev.restock.io.read.internal.history.sales;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.ProductLabel;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.column.ItemNaming;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.CodeRules;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The items of a history in order of first appearance, and what is noted about each. */
public final class ItemRegister {

    /** The code given to the item of a file that names none. */
    public static final String ONLY_ITEM = "item";

    /** The id of a code that the user leaves out. */
    public static final int EXCLUDED = -1;

    /** The id of a label such as "Subtotal", which is no item. */
    public static final int TOTAL = -2;

    /** A shorter word for a total, such as "Sum", may be a code. */
    private static final int SHORTEST_TOTAL = 5;

    private final CodeRules rules;

    private final List<RegisteredItem> items = new ArrayList<>();

    private final Map<ItemKey, RegisteredItem> byIdentity = new HashMap<>();
    private final Map<String, String> locations = new HashMap<>();
    private final Set<String> excluded = new LinkedHashSet<>();
    private final Set<String> respelled = new LinkedHashSet<>();

    /** The ids of items without a code that are known by their name to be one with a code. */
    private final Map<Integer, Integer> merged = new HashMap<>();

    private CodeIndex bySpelling = new CodeIndex();
    private char[] spelling = new char[64];
    private long[] hashes = new long[64];

    public ItemRegister(CodeRules rules) {
        this.rules = rules;
    }

    /** Returns the id of the item that a row names, or {@link #EXCLUDED}. Either column may be -1. Ids spare most lines a visit to the item itself, which is a cache miss. */
    public int find(Row row, int codeColumn, int locationColumn) {
        if (row.isFormatted(codeColumn) || row.isFormatted(locationColumn)) {
            return find(codeColumn < 0 ? ONLY_ITEM : row.text(codeColumn), row.text(locationColumn));
        }
        if (spelling.length <= 2 * row.length()) {
            spelling = new char[2 * row.length() + 1];
        }
        int length = row.copyTo(locationColumn, spelling, 0);
        spelling[length] = '\0';
        length = row.copyTo(codeColumn, spelling, length + 1);
        int id = bySpelling.get(spelling, length);
        if (id == CodeIndex.ABSENT) {
            id = find(codeColumn < 0 ? ONLY_ITEM : row.text(codeColumn), row.text(locationColumn));

            bySpelling.put(spelling, length, id);
        }
        return id;
    }

    /** Returns the id of an item that goes by its name. */
    public int findUncoded(String name, String location) {
        int known = items.size();
        int id = find(name, location);
        if (id == known) {
            items.get(id).uncoded = true;
        }
        return id;
    }

    /** Returns the id for a clean cell and location, or a negative constant. */
    public int find(String cell, String location) {
        ProductLabel label = ProductLabel.of(cell);
        String code = label.code();
        if (code.length() >= SHORTEST_TOTAL && !CellText.hasDigit(code) && CellText.isTotal(code)) {
            return TOTAL;
        }
        if (rules.excludes(code)) {
            excluded.add(code);
            return EXCLUDED;
        }
        ItemKey key = new ItemKey(code, locations.computeIfAbsent(rules.fold(location), folded -> location));
        ItemKey identity = rules.identity(key);
        RegisteredItem item = byIdentity.computeIfAbsent(identity, absent -> new RegisteredItem(items.size(), key));
        if (item.id == items.size()) {
            items.add(item);
            hashes = item.id < hashes.length ? hashes : Arrays.copyOf(hashes, 2 * item.id);
            hashes[item.id] = hashOf(identity);
            item.describe(label.name());
        } else if (!item.key.item().equals(code)) {
            respelled.add(code);
        }
        return item.id;
    }

    private static long hashOf(ItemKey key) {
        long hash = key.item().length();
        for (char letter : key.item().concat(key.location()).toCharArray()) {
            hash = DateRepeats.mix(hash, letter);
        }
        return hash;
    }

    /** Returns a hash of an item that, unlike its id, is the same in each part of a table. */
    long hash(int id) {
        return hashes[id];
    }

    /** Makes this the spelling of a location, unless it has one. */
    public void spellLocation(String location) {
        locations.putIfAbsent(rules.fold(location), location);
    }

    public RegisteredItem item(int id) {
        return items.get(id);
    }

    /** Frees the look-up tables before the histories need the memory. */
    public void stopFinding() {
        bySpelling = new CodeIndex();
        byIdentity.clear();
        if (items.stream().anyMatch(item -> item.uncoded)) {
            mergeUncoded();
        }
    }

    /** A product that got its code later is one item, if no other code has the same name and variant. */
    private void mergeUncoded() {
        Map<ItemKey, List<RegisteredItem>> byName = items.stream()
                .filter(item -> !item.uncoded && !item.description().isEmpty())
                .collect(Collectors.groupingBy(item -> rules.identity(
                        new ItemKey(ItemNaming.withVariant(item.description(), item.variant), item.key.location()))));
        for (RegisteredItem item : items) {
            List<RegisteredItem> coded = byName.getOrDefault(rules.identity(item.key), List.of());
            if (item.uncoded
                    && item.error == null
                    && coded.size() == 1
                    && item.piecesPerStockUnit == coded.get(0).piecesPerStockUnit) {
                merged.put(item.id, coded.get(0).id);
            }
        }
    }

    /** Counts an item's sales, and those that it has taken over, under another. */
    void merge(int id, int into) {
        merged.replaceAll((from, to) -> to == id ? into : to);
        merged.put(id, into);
    }

    boolean hasMerged() {
        return !merged.isEmpty();
    }

    /** Returns the id under which an item's sales count, once all are found. */
    public int resolve(int id) {
        return merged.isEmpty() ? id : merged.getOrDefault(id, id);
    }

    public List<RegisteredItem> items() {
        return items;
    }

    /** Returns one kind of note for each item that has it. */
    public Map<ItemKey, String> notes(Function<RegisteredItem, @Nullable String> kind) {
        Map<ItemKey, String> notes = new LinkedHashMap<>();
        for (RegisteredItem item : items) {
            String note = kind.apply(item);
            if (note != null && resolve(item.id) == item.id) {
                notes.put(item.key, note);
            }
        }
        return notes;
    }

    /** Returns the count of items and, if there are any, of locations. */
    public String size() {
        return Words.count(items.size() - merged.size(), "item")
                + (locations.keySet().equals(Set.of("")) ? "" : " over " + Words.count(locations.size(), "location"));
    }

    public void describe(List<String> summary) {
        if (!rules.excluded().isEmpty()) {
            summary.add(
                    excluded.isEmpty()
                            ? "No code matches --exclude-items."
                            : "Left out " + Words.count(excluded.size(), "code") + " by --exclude-items: "
                                    + Words.list(excluded) + ".");
        }
        if (!merged.isEmpty()) {
            summary.add("Added the lines without a code of " + Words.count(merged.size(), "item")
                    + " to the item that has the same name or listing.");
        }

        if (!respelled.isEmpty()) {
            summary.add("Merged " + Words.count(respelled.size(), "code")
                    + " with another that differs only in case, such as "
                    + Words.quote(respelled.iterator().next()) + "; --case-sensitive-items keeps them apart.");
        }
    }
}
