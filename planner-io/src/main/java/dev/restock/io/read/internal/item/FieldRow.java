package dev.restock.io.read.internal.item;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.format.Row;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import org.jspecify.annotations.Nullable;

/** One row of an item table. It is immutable, and its cells are parsed only when asked for. */
public final class FieldRow {
    // The cells share one string to keep a large table small. Each ends in one of these, which no clean text holds.
    private static final char END_OF_TEXT = '\0';
    private static final char END_OF_NUMBER = '\1';

    private final ItemColumns columns;
    private final ItemKey key;
    private final long line;
    private final String cells;
    private final @Nullable String fault;

    FieldRow(ItemColumns columns, ItemKey key, Row row, @Nullable String fault) {
        this.columns = columns;
        this.key = key;
        this.line = row.line();
        this.fault = fault;
        StringBuilder packed = new StringBuilder(row.length() + columns.fields.size());
        for (FieldColumn column : columns.fields) {
            packed.append(CellText.clean(row.raw(column.index())))
                    .append(row.isExact(column.index()) ? END_OF_NUMBER : END_OF_TEXT);
        }
        cells = packed.toString();
    }

    /** Returns the item and location; each is empty if the table has no such column. */
    public ItemKey key() {
        return key;
    }

    /** Returns the place, such as {@code items.csv, line 14}. */
    public String origin() {
        return columns.origin + ", line " + line;
    }

    /**
     * Parses the cells. Blank ones stay unset.
     *
     * @throws InputException for the first bad cell
     */
    public Values values() {
        return fields().parse(Fields.ITEM, key.item())
                .parse(Fields.LOCATION, key.location())
                .build();
    }

    /** Parses the cells other than item and location. */
    public Values.Builder fields() {
        String origin = origin();
        if (fault != null) {
            throw new InputException(origin, "", fault);
        }
        Values.Builder values = Values.builder(origin);
        int from = 0;
        for (FieldColumn column : columns.fields) {
            int end = from;
            while (cells.charAt(end) > END_OF_NUMBER) {
                end++;
            }
            if (end > from) {
                try {
                    values.parse(
                            column.field(),
                            column.plain(cells.substring(from, end), cells.charAt(end) == END_OF_NUMBER, columns.mark));
                } catch (IllegalArgumentException e) {
                    throw new InputException(origin, column.field().name(), String.valueOf(e.getMessage()));
                }
            }
            from = end + 1;
        }
        return values;
    }

    boolean saysTheSameAs(FieldRow other) {
        return cells.equals(other.cells) && other.fault == null;
    }

    public long line() {
        return line;
    }
}
