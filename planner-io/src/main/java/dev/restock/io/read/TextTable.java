package dev.restock.io.read;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A small table of any layout, read whole, whose cells are asked for by column. */
public final class TextTable {
    private final Header header;
    private final List<Row> rows = new ArrayList<>();
    private final DecimalMark mark;
    private final String origin;

    private TextTable(Table table, ReadOptions options) {
        header = table.header();
        origin = table.origin();
        mark = table.decimalMark(options.settings);
        for (Row row = table.next(); row != null; row = table.next()) {
            String overflow = table.overflow(row);
            if (overflow != null) {
                throw new InputException(table.place(row.line()), "", overflow);
            }
            rows.add(row.copy());
        }
    }

    /**
     * Reads a CSV file or a workbook.
     *
     * @param isHeading recognises the names of the columns that are wanted, so that titles above them are passed over
     * @throws InputException if the file is unusable
     */
    public static TextTable read(Source source, ReadOptions options, Predicate<String> isHeading) {
        try (Table table = Table.open(source.input, options.settings, "--sheet", cells ->
                (int) cells.stream().filter(isHeading).count())) {
            return new TextTable(table, options);
        }
    }

    /** Returns the names of the columns. */
    public List<String> headings() {
        return header.names();
    }

    /** Returns the number of rows below the header. */
    public int size() {
        return rows.size();
    }

    /** Returns a cell's trimmed text; empty for a column that is not there, such as -1. */
    public String text(int row, int column) {
        return rows.get(row).text(column);
    }

    /**
     * Returns a cell's number; 0 if it is blank.
     *
     * @throws InputException if it is no number
     */
    public double number(int row, int column) {
        String text = text(row, column);
        if (text.isEmpty()) {
            return 0;
        }
        NumberText number = rows.get(row).number(column);
        if (number == null) {
            throw refusal(row, column, Words.quote(text) + " is not a number. Correct it, or export the file again.");
        }
        try {
            mark.observe(number);
            return Double.parseDouble(mark.plain(number, text));
        } catch (IllegalArgumentException e) {
            throw refusal(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** Returns an error that names a cell. */
    public InputException refusal(int row, int column, String problem) {
        return new InputException(origin + ", line " + rows.get(row).line(), header.name(column), problem);
    }

    /** Returns an error about the header. */
    public InputException refusal(String problem) {
        return header.refusal(problem);
    }
}
