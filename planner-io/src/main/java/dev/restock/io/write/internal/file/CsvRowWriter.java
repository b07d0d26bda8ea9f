package dev.restock.io.write.internal.file;

import dev.restock.io.write.internal.text.FormulaGuard;
import dev.restock.io.write.internal.text.FullPrecision;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Writes every column at full precision as separated values, quoted as in RFC 4180. It joins the cells itself, since
 * most are numbers, and a CSV library would search each for characters to quote.
 */
public final class CsvRowWriter<T> implements RowWriter<T> {
    private static final int BUFFERED_BYTES = 1 << 15;

    private final OutputStream out;
    private final List<Column<T>> columns;
    private final char separator;
    private byte[] lines = new byte[0];
    private int size;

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
                makeRoom(FullPrecision.MOST_BYTES);
                size = FullPrecision.write(number.doubleValue(), lines, size);
            } else if (value != null) {
                appendText(FormulaGuard.guard(value.toString()), i);
            }
            endCell(i);
        }
        if (size >= BUFFERED_BYTES) {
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
        byte[] bytes = (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(StandardCharsets.UTF_8);
        makeRoom(bytes.length);
        System.arraycopy(bytes, 0, lines, size, bytes.length);
        size += bytes.length;
    }

    private void endCell(int column) {
        makeRoom(1);
        lines[size++] = (byte) (column < columns.size() - 1 ? separator : '\n');
    }

    private void makeRoom(int bytes) {
        if (size + bytes > lines.length) {
            lines = Arrays.copyOf(lines, 2 * size + bytes);
        }
    }

    private void writeLines() throws IOException {
        out.write(lines, 0, size);
        size = 0;
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        writeLines();
        out.flush();
    }
}
