package dev.restock.io.read;

import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;

/**
 * Joins this package's doors to what is behind them, for Restock's own modules. It is no part of the API.
 */
public final class ReaderInternals {
    private ReaderInternals() {}

    /** Returns the door to an input. */
    public static Source sourceOf(Input input) {
        return new Source(input);
    }

    /** Returns the input behind a door. */
    public static Input inputOf(Source source) {
        return source.input;
    }

    /** Returns the sales with the item table's code for each item that they call by its name. */
    public static HistoryFile withCodesOf(ItemFields items, HistoryFile sales) {
        return new HistoryFile(sales.reading.withCodes(items.lookup.codesFor(sales.history())));
    }

    /** Returns the values behind some options. */
    public static ReadSettings settingsOf(ReadOptions options) {
        return options.settings;
    }
}
