package dev.restock.io.read;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.item.FieldRow;
import dev.restock.planner.history.ItemKey;

/** One row of an item table. It is immutable, and its cells are parsed only when asked for. */
public final class ItemRow {
    private final FieldRow row;

    ItemRow(FieldRow row) {
        this.row = row;
    }

    /** Returns the item and location; each is empty if the table has no such column. */
    public ItemKey key() {
        return row.key();
    }

    /** Returns the place, such as {@code items.csv, line 14}. */
    public String origin() {
        return row.origin();
    }

    /**
     * Parses the cells. Blank ones stay unset.
     *
     * @throws InputException for the first bad cell
     */
    public Values values() {
        return row.values();
    }
}
