package dev.restock.io.write.internal.file;

import dev.restock.io.write.internal.text.FormulaGuard;
import dev.restock.io.write.internal.text.FullPrecision;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes every column at full precision as separated values, quoted as in RFC 4180. It joins the cells itself, since
 * most are numbers, and a CSV library would search each for characters to quote.
 */
public final class CsvRowWriter<T> implements RowWriter<T> {
    private static final int BUFFERED_CHARACTERS = 1 << 15;

    private final OutputStream out;
    private final List<Column<T>> columns;
    private final char separator;
    private final StringBuilder lines = new StringBuilder();

    public CsvRowWriter(OutputStream out, List<Column<T>> columns, char separator) {
        this.out = out;
        this.columns = columns;
        this.separator = separator;
        for (int i = 0; i < columns.size(); i++) {
            appendText(columns.get(i).name(), i);
            endCell(i);
        }
    }

    @Override
    public void write(T row) throws IOException {
        for (int i = 0; i < columns.size(); i++) {
            Object value = columns.get(i).cell(row);
            if (value instanceof Number number) {
                lines.append(FullPrecision.of(number.doubleValue()));
            } else if (value != null) {
                appendText(FormulaGuard.guard(value.toString()), i);
            }
            endCell(i);
        }
        if (lines.length() >= BUFFERED_CHARACTERS) {
            writeLines();
        }
    }

    /** A line that starts with # is quoted too, as some readers take it for a comment. */
    private void appendText(String text, int column) {
        boolean quoted = column == 0 && text.startsWith("#");
        for (int i = 0; i < text.length() && !quoted; i++) {
            char next = text.charAt(i);
            quoted = next == separator || next == '"' || next == '\n' || next == '\r';
        }
        if (quoted) {
            lines.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else {
            lines.append(text);
        }
    }

    private void endCell(int column) {
        lines.append(column < columns.size() - 1 ? separator : '\n');
    }

    private void writeLines() throws IOException {
        out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
        lines.setLength(0);
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        writeLines();
        out.flush();
    }
}
