package dev.restock.planner.fields;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a list of weekdays. */
final class Weekdays {
    private Weekdays() {}

    /** Takes English names or their first two or more letters, and ranges such as {@code mon-fri}. */
    static Set<DayOfWeek> parse(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String entry : text.split("\\s*[|,;/]\\s*", -1)) {
            String[] ends = entry.split("-|\\.\\.", 2);
            DayOfWeek first = named(ends[0]);
            int more = Math.floorMod(named(ends[ends.length - 1]).getValue() - first.getValue(), 7);
            IntStream.rangeClosed(0, more).forEach(step -> days.add(first.plus(step)));
        }
        return Collections.unmodifiableSet(days);
    }

    private static DayOfWeek named(String word) {
        String start = word.strip().toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> start.length() > 1 && day.name().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + word.strip() + "' is not a weekday. Write them like mon|thu."));
    }
}
