package dev.restock.io.read.internal.format;

import org.jspecify.annotations.Nullable;

/** The lines of a text file or a sheet. Every fault is an {@link dev.restock.api.InputException}. */
public interface Rows extends AutoCloseable {
    /** How far down the header may stand. */
    int HEADER_ROWS = 50;

    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next();

    /** Returns the file and, where it matters, the sheet. */
    String origin();

    /** Returns the character between cells, or 0 for a sheet. */
    char separator();

    /** Returns what was assumed in order to read the rows so far, or an empty string. */
    String assumption();

    /** Returns the top of the whole table if these rows are only a part of it, and else null. */
    default @Nullable TableHead head() {
        return null;
    }

    @Override
    void close();
}
