package dev.restock.cli.internal.invocation;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Suggestions;
import java.util.Collection;

/** Checks what was typed for an option. */
public final class OptionValues {
    private OptionValues() {}

    public static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag, "", value + " is out of range. Use " + least + " to " + most + ".");
        }
        return value;
    }

    /** Returns a sentence with a leading space that names the nearest choice, or nothing if none is near. */
    public static String didYouMean(String given, Collection<String> choices) {
        String nearest = Suggestions.nearest(given, choices);
        return nearest == null ? "" : " Did you mean " + nearest + "?";
    }
}
