package dev.restock.io.read;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.List;

/** A whole item table, for looking up the items of a history. It is safe to share between threads. */
public final class ItemFields {
    final FieldLookup lookup;

    private ItemFields(FieldLookup lookup) {
        this.lookup = lookup;
    }

    /**
     * Reads the table. Of the options, {@code where} is taken to be the history's and is ignored.
     *
     * @throws InputException if the file is unusable
     */
    public static ItemFields read(Source source, ReadOptions options, List<Field<?>> vocabulary) {
        return new ItemFields(FieldLookup.read(source.input, options.settings, vocabulary));
    }

    /**
     * Returns an item's fields, or {@link Values#NONE}. Cell by cell, the row of its location beats the row without one.
     *
     * @throws InputException for a bad cell, or rows that contradict each other
     */
    public Values valuesOf(ItemKey key) {
        return lookup.valuesOf(key);
    }

    /** Returns only an item's {@code replaces}, {@code like} and {@code discontinued}, whatever its other cells hold. */
    public Values linksOf(ItemKey key) {
        return lookup.linksOf(key);
    }

    /** Returns the fields of each row, or none for a row with a bad cell. They are parsed as they are asked for. */
    public Iterable<Values> soundRows() {
        return lookup.soundRows();
    }

    /** Returns the table's items that the history lacks, in the table's order. */
    public List<ItemKey> withoutHistory(SalesHistory history) {
        return lookup.withoutHistory(history);
    }

    /** Returns short sentences on the columns, and on items found in only one of the two files. */
    public List<String> summary(SalesHistory history) {
        return lookup.summary(history, code -> true);
    }
}
