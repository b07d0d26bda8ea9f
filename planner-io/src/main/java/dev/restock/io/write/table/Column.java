package dev.restock.io.write.table;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One output column, for every format.
 *
 * @param name its header in CSV and Excel, and its key in JSON
 * @param heading its name for people
 * @param type what it holds, which decides how it is rounded for people
 * @param inTerminal whether the terminal table shows it
 * @param reader gives a row's text, number or boolean, or null where there is none
 * @param <T> the type of a row
 */
public record Column<T>(
        String name, String heading, ColumnType type, boolean inTerminal, Function<T, @Nullable Object> reader) {

    /** Declares a column that only files carry. */
    public static <T> Column<T> detail(
            String name, String heading, ColumnType type, Function<T, @Nullable Object> reader) {
        return new Column<>(name, heading, type, false, reader);
    }

    /** Declares a column that the terminal table shows too. */
    public static <T> Column<T> main(
            String name, String heading, ColumnType type, Function<T, @Nullable Object> reader) {
        return new Column<>(name, heading, type, true, reader);
    }

    /** Returns the row's value, or null. Empty text and numbers that are not finite count as no value. */
    public @Nullable Object cell(T row) {
        Object value = reader.apply(row);
        boolean absent = value instanceof Double number ? !Double.isFinite(number) : "".equals(value);
        return absent ? null : value;
    }

    /** Returns this column for rows that may hold a {@code T}. */
    public <R> Column<R> from(Function<R, @Nullable T> part) {
        return new Column<R>(name, heading, type, inTerminal, row -> {
            T inner = part.apply(row);
            return inner == null ? null : reader.apply(inner);
        });
    }

    /** Returns this column, shown in the terminal table or not. */
    public Column<T> shown(boolean shown) {
        return new Column<>(name, heading, type, shown, reader);
    }
}
