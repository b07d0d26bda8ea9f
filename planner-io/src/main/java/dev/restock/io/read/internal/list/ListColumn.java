package dev.restock.io.read.internal.list;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.WordList;
import dev.restock.io.read.internal.table.ColumnRole;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a {@link ListTable} looks for.
 *
 * @param name its own name, such as {@code due_date}. The lexicon's lists {@code NAME}, {@code column.NAME} and
 *     {@code field.NAME} give its usual names.
 * @param headings the only headings that it goes by, the likeliest first; empty to go by its names
 */
public record ListColumn(String name, CellType content, boolean required, List<String> headings) {
    /** Ranks a nested table's column after every plain name. */
    private static final int NESTED_PENALTY = 200;

    /** What a column's cells hold. The cells of all number columns settle each other's spelling, as do those of days. */
    public enum CellType {
        TEXT,
        NUMBER,
        DAY
    }

    public static ListColumn required(String name, CellType content) {
        return new ListColumn(name, content, true, List.of());
    }

    public static ListColumn optional(String name, CellType content) {
        return new ListColumn(name, content, false, List.of());
    }

    /** Returns an optional column of one system's export, where a merely similar heading would be another column. */
    public static ListColumn headed(CellType content, String... headings) {
        return new ListColumn(headings[0], content, false, List.of(headings));
    }

    /** Returns 0 for its own name, a higher number for a less likely one, or {@link WordList#ABSENT}. */
    int rank(String heading) {
        if (!headings.isEmpty()) {
            return headings.stream().map(CellText::key).toList().indexOf(CellText.key(heading));
        }
        int rank = rankOfWhole(heading);
        if (rank != WordList.ABSENT) {
            return rank;
        }
        // A column of a nested table, as in "Order Lines/Received Qty" or "Received Qty (Items)".
        String inner = heading.substring(heading.lastIndexOf('/') + 1).replaceFirst("(?i) \\(items\\)$", "");
        rank = inner.equals(heading) ? WordList.ABSENT : rankOfWhole(inner);
        return rank == WordList.ABSENT ? rank : NESTED_PENALTY + rank;
    }

    private int rankOfWhole(String heading) {
        if (CellText.key(heading).equals(CellText.key(name))) {
            return 0;
        }
        for (ColumnRole role : ColumnRole.values()) {
            if (role.name().equalsIgnoreCase(name) && role.rank(heading) >= 0) {
                return 1 + role.rank(heading);
            }
        }
        return Stream.of("", "column.", "field.")
                .mapToInt(prefix -> Lexicon.orEmpty(prefix + name).rank(heading))
                .filter(rank -> rank != WordList.ABSENT)
                .min()
                .orElse(WordList.ABSENT);
    }
}
