package dev.restock.cli.internal.invocation;

import dev.restock.api.InputException;

/** Checks what was typed for an option. */
public final class OptionValues {
    private OptionValues() {}

    public static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag, "", value + " is out of range. Use " + least + " to " + most + ".");
        }
        return value;
    }
}
