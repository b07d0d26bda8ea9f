package dev.restock.io.write.table;

import java.io.IOException;
import java.util.List;

/**
 * Takes rows one at a time, from one thread.
 *
 * @param <T> the type of a row
 */
public interface RowWriter<T> {
    /** Writes a row, or keeps it until {@link #finish}. */
    void write(T row) throws IOException;

    /** Writes each row. */
    default void writeAll(Iterable<T> rows) throws IOException {
        for (T row : rows) {
            write(row);
        }
    }

    /**
     * Writes what is left, and leaves the stream open.
     *
     * @param summary what was read, assumed and found, for the formats that have a place for it
     */
    void finish(List<String> summary) throws IOException;

    /** Returns what the user should know about the file itself; complete after {@link #finish}. */
    default List<String> remarks() {
        return List.of();
    }
}
