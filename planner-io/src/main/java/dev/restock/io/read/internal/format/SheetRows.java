package dev.restock.io.read.internal.format;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.source.Input;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, whose faults become clear errors. */
final class SheetRows implements Rows {
    private final Input source;
    private final Workbook.Cursor cursor;
    private final String origin;
    private final String assumption;
    private final Row row = new Row();

    SheetRows(Input source, Workbook.Cursor cursor, String origin, String assumption) {
        this.source = source;
        this.cursor = cursor;
        this.origin = origin;
        this.assumption = assumption;
    }

    /** Stops a row that a broken or hostile file would fill without end. */
    static void checkSize(Row row) throws IOException {
        if (row.size() > Limits.COLUMNS || row.length() > Limits.LINE_LENGTH) {
            throw new IOException("row " + row.line() + " is too long");
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            return cursor.advance(row) ? row : null;
        } catch (IOException | RuntimeException e) {
            throw e instanceof InputException refusal ? refusal : Workbook.damaged(source);
        }
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public String assumption() {
        return assumption;
    }

    @Override
    public void close() {
        try {
            cursor.close();
        } catch (IOException e) {
            throw source.failure(e);
        }
    }
}
