package dev.restock.io.read.internal.access;

import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ItemFields;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.internal.history.HistoryReading;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.stream.Stream;

/**
 * Converts between the reader's public classes and the internal values that they wrap. It uses reflection, since a public
 * accessor would make those values part of the API, and a callback would make the packages a cycle.
 */
public final class ReaderInternals {
    private ReaderInternals() {}

    public static Source sourceOf(Input input) {
        return wrap(Source.class, input);
    }

    public static Input inputOf(Source source) {
        return unwrap(source, Input.class);
    }

    public static ReadSettings settingsOf(ReadOptions options) {
        return unwrap(options, ReadSettings.class);
    }

    public static ReadOptions optionsOf(ReadSettings settings) {
        return wrap(ReadOptions.class, settings);
    }

    /** Returns the sales with the item table's code for each item that they call by its name. */
    public static HistoryFile withCodesOf(ItemFields items, HistoryFile sales) {
        return wrap(
                HistoryFile.class,
                unwrap(sales, HistoryReading.class).withCodes(lookupOf(items).codesFor(sales.history())),
                sales.reading());
    }

    public static FieldLookup lookupOf(ItemFields items) {
        return unwrap(items, FieldLookup.class);
    }

    /** Calls the constructor that takes just those values. */
    private static <T> T wrap(Class<T> wrapper, Object... values) {
        try {
            Constructor<T> constructor = wrapper.getDeclaredConstructor(
                    Stream.of(values).map(Object::getClass).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** Reads the field of that type. */
    static <T> T unwrap(Object wrapper, Class<T> type) {
        try {
            for (Field field : wrapper.getClass().getDeclaredFields()) {
                if (field.getType() == type) {
                    field.setAccessible(true);
                    return type.cast(field.get(wrapper));
                }
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
        throw new LinkageError(wrapper.getClass().getName() + " wraps no " + type.getName());
    }
}
