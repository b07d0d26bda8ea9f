package dev.restock.cli;

import dev.restock.api.InputException;
import java.util.Locale;

/** Whole numbers, in options and in messages. */
final class Counts {
    private Counts() {}

    static String spell(long count) {
        return count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag, "", value + " is out of range. Use " + least + " to " + most + ".");
        }
        return value;
    }
}
