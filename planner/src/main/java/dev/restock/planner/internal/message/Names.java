package dev.restock.planner.internal.message;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Lists codes in a message. */
public final class Names {
    private static final int MOST_NAMED = 5;

    private Names() {}

    /** Returns the first few different names in quotes, and how many more there are. */
    public static String firstFew(Collection<String> names) {
        List<String> different = names.stream().distinct().toList();
        return different.stream()
                        .limit(MOST_NAMED)
                        .map(name -> "'" + name + "'")
                        .collect(Collectors.joining(", "))
                + (different.size() > MOST_NAMED ? " and " + (different.size() - MOST_NAMED) + " more" : "");
    }
}
