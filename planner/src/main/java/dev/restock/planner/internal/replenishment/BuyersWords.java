package dev.restock.planner.internal.replenishment;

import dev.restock.api.Numbers;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spells figures and days for a buyer's sentences. */
public final class BuyersWords {
    private BuyersWords() {}

    /** Spells a figure that is only expected: whole from 10 up, and with two digits below that. */
    public static String about(double figure) {
        double size = Math.abs(figure);
        double scale = size >= 10 || size == 0 ? 1 : Math.pow(10, 1 - Math.floor(Math.log10(size)));
        return Numbers.show(Math.rint(figure * scale) / scale);
    }

    public static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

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
