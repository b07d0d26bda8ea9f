package dev.restock.planner.fields;

import java.util.Locale;

/** Reads a field that is yes or no. */
final class YesOrNo {
    private YesOrNo() {}

    static Boolean parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is not known. Use yes or no.");
        };
    }
}
