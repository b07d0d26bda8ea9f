package dev.restock.io.write.internal.terminal;

import dev.restock.io.write.internal.text.TerminalText;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.io.write.table.RowWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the main columns as an aligned table, without those that are empty in every row. */
public final class TerminalTable<T> implements RowWriter<T> {
    /** A longer table starts again with a header, so that it needs no more memory than this. */
    private static final int ROWS_A_PAGE = 20_000;

    private static final int WIDEST_TEXT = 36;
    private static final int WIDEST_PROSE = 400;

    private final Writer out;
    private final List<Column<T>> columns;
    private final String indent;
    private final List<List<String>> page = new ArrayList<>();
    private boolean started;

    public TerminalTable(OutputStream out, List<Column<T>> columns) {
        this(writer(out), columns, "");
    }

    TerminalTable(Writer out, List<Column<T>> columns, String indent) {
        this.out = out;
        this.columns = columns.stream()
                .filter(Column::inTerminal)
                .sorted(Comparator.comparing(column ->
                        column.type() != ColumnType.NAME && !column.name().equals("item")))
                .toList();
        this.indent = indent;
    }

    static Writer writer(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void write(T row) throws IOException {
        List<String> cells = new ArrayList<>(columns.size());
        for (Column<T> column : columns) {
            String text = TerminalText.printable(column.type().show(column.cell(row)));
            cells.add(TerminalText.shorten(text, column.type() == ColumnType.PROSE ? WIDEST_PROSE : WIDEST_TEXT));
        }
        page.add(cells);
        if (page.size() == ROWS_A_PAGE) {
            writePage();
        }
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        if (!page.isEmpty()) {
            writePage();
        }
        out.flush();
    }

    private void writePage() throws IOException {
        int[] widths = new int[columns.size()];
        List<String> upper = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        List<String> rule = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            for (List<String> cells : page) {
                widths[i] = Math.max(widths[i], TerminalText.width(cells.get(i)));
            }
            // A heading that is wider than its figures takes two lines.
            String heading = columns.get(i).heading();
            int split = widths[i] > 0 && heading.length() > widths[i] ? middleSpace(heading) : -1;
            upper.add(heading.substring(0, Math.max(split, 0)));
            lower.add(heading.substring(split + 1));
            if (widths[i] > 0) {
                widths[i] = Math.max(widths[i], Math.max(split, lower.get(i).length()));
            }
            rule.add("-".repeat(columns.get(i).type() == ColumnType.PROSE ? heading.length() : widths[i]));
        }
        if (started) {
            out.write('\n');
        }
        started = true;
        if (upper.stream().anyMatch(text -> !text.isEmpty())) {
            writeLine(upper, widths);
        }
        writeLine(lower, widths);
        writeLine(rule, widths);
        for (List<String> cells : page) {
            writeLine(cells, widths);
        }
        page.clear();
    }

    private static int middleSpace(String heading) {
        int best = -1;
        for (int i = heading.indexOf(' '); i >= 0; i = heading.indexOf(' ', i + 1)) {
            if (Math.abs(2 * i - heading.length()) < Math.abs(2 * best - heading.length())) {
                best = i;
            }
        }
        return best;
    }

    private void writeLine(List<String> cells, int[] widths) throws IOException {
        StringBuilder line = new StringBuilder(indent);
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                line.append(TerminalText.pad(
                                cells.get(i), widths[i], columns.get(i).type().isNumeric()))
                        .append("  ");
            }
        }
        out.write(line.toString().stripTrailing());
        out.write('\n');
    }
}
