package dev.restock.planner.internal.replenishment;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Spells days for a buyer's sentences. */
public final class DayPhrases {
    private DayPhrases() {}

    /** Spells a time as "on 2027-01-05", or as "in 12 days" where there are no dates. */
    public static String on(@Nullable LocalDate today, double time) {
        long day = (long) Math.floor(time);
        if (day == 0) {
            return "today";
        }
        return today != null ? "on " + today.plusDays(day) : "in " + days(day);
    }

    /** Spells the end of a time that starts today. */
    static String until(@Nullable LocalDate today, double time) {
        if (!Double.isFinite(time)) {
            return "over two years";
        }
        return today != null ? "until " + today.plusDays((long) time) : "until " + days((long) time) + " from now";
    }

    public static String days(long count) {
        return count + (count == 1 ? " day" : " days");
    }
}
