package dev.restock.cli;

import dev.restock.api.InputException;

/** Whole numbers in options. */
final class Counts {
    private Counts() {}

    static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag, "", value + " is out of range. Use " + least + " to " + most + ".");
        }
        return value;
    }
}
