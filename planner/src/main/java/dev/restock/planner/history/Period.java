package dev.restock.planner.history;

import java.util.Locale;

/** The span of time that one figure of demand covers. */
public enum Period {
    /** One day; 365 a year. */
    DAY(1, 365),
    /** Seven days; 52 a year. */
    WEEK(7, 52),
    /** A twelfth of 365 days. */
    MONTH(365.0 / 12, 12),
    /** 365 days. */
    YEAR(365, 1);

    private final double days;
    private final int perYear;

    Period(double days, int perYear) {
        this.days = days;
        this.perYear = perYear;
    }

    /** Returns its length in days. */
    public double days() {
        return days;
    }

    /** Returns how many make a year. */
    public int perYear() {
        return perYear;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
