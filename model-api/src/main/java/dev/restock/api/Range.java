package dev.restock.api;

import java.math.BigDecimal;

/** The values that a numeric field accepts. */
public enum Range {
    /** Any finite number. */
    ANY,
    /** Zero or more. */
    NON_NEGATIVE,
    /** Zero or more, or {@code inf}. */
    NON_NEGATIVE_OR_INFINITE,
    /** More than zero. */
    POSITIVE,
    /** A whole number from 1 to ten million. */
    COUNT,
    /** From 0 to 1; may be written as a percentage, like the other shares and rates. */
    SHARE,
    /** From 0 to just below 1. */
    SHARE_BELOW_ONE,
    /** Strictly between 0 and 1. */
    OPEN_SHARE,
    /** More than zero and at most 5, which is 500%. */
    RATE;

    /** Beyond this size, products of inputs would overflow or lose whole units. */
    private static final double LARGEST = 1e15;

    private static final double MOST_COUNT = 1e7;
    private static final double HIGHEST_RATE = 5;

    /** Returns whether a value may be written as a percentage. */
    public boolean takesPercent() {
        return this == SHARE || this == SHARE_BELOW_ONE || this == OPEN_SHARE || this == RATE;
    }

    double parse(String text) {
        if (this == NON_NEGATIVE_OR_INFINITE && (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity"))) {
            return Double.POSITIVE_INFINITY;
        }
        if (takesPercent() && text.endsWith("%")) {
            // Through the decimal form, so that 95% and 0.95 are the same double.
            return BigDecimal.valueOf(Numbers.parse(text.substring(0, text.length() - 1)))
                    .movePointLeft(2)
                    .doubleValue();
        }
        return Numbers.parse(text);
    }

    double check(double value) {
        if (value == Double.POSITIVE_INFINITY && this == NON_NEGATIVE_OR_INFINITE) {
            return value;
        }
        if (!(Math.abs(value) <= LARGEST)) {
            throw refuse(value, "is out of range. Use a number no larger than 1e15.");
        }
        if (value < 0 && this != ANY) {
            throw refuse(value, "is negative. Use " + (excludesZero() ? "a number above 0." : "0 or more."));
        }
        if (value == 0 && excludesZero()) {
            throw refuse(value, "is not above 0. Use a larger number, or leave the field unset.");
        }
        if (this == COUNT && (value != Math.rint(value) || value > MOST_COUNT)) {
            throw refuse(value, "is not a whole number from 1 to 10000000. Use one.");
        }
        if ((this == SHARE && value > 1) || (this == RATE && value > HIGHEST_RATE)) {
            throw refuse(value, "is above " + (this == SHARE ? "1. " : "5. ") + percentHint(value));
        }
        if ((this == SHARE_BELOW_ONE || this == OPEN_SHARE) && value >= 1) {
            throw refuse(value, "is not below 1. " + percentHint(value));
        }
        return value;
    }

    private boolean excludesZero() {
        return this == POSITIVE || this == COUNT || this == OPEN_SHARE || this == RATE;
    }

    private static String percentHint(double value) {
        String shown = Numbers.show(value);
        return value > 1 && value < 100
                ? "For " + shown + " percent, write " + Numbers.show(value / 100) + " or " + shown + "%."
                : "Write a share below 100%, such as 0.95 or 95%.";
    }

    private static IllegalArgumentException refuse(double value, String problem) {
        return new IllegalArgumentException(Numbers.show(value) + " " + problem);
    }
}
