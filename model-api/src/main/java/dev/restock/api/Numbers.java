package dev.restock.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers as fields and messages spell them: a decimal point and no thousands marks. */
public final class Numbers {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Numbers() {}

    /**
     * Reads a finite number such as {@code -1.5} or {@code 2e3}.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is anything else
     */
    public static double parse(String text) {
        String trimmed = text.strip();
        double plain = parsePlain(trimmed);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        if (hasOnlyNumberCharacters(trimmed)) {
            try {
                double value = Double.parseDouble(trimmed);
                if (Double.isFinite(value)) {
                    return value + 0.0; // turns -0 into 0
                }
            } catch (NumberFormatException e) {
                throw notANumber(trimmed);
            }
        }
        throw notANumber(trimmed);
    }

    /**
     * Returns an unsigned decimal of up to 15 characters, or NaN for anything else. Its digits and its power of ten are
     * both exact doubles, so one division rounds correctly, at a fraction of the JDK parser's cost.
     */
    private static double parsePlain(String text) {
        int length = text.length();
        long digits = 0;
        double power = 0;
        for (int i = 0; i < length && length <= 15; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                power *= 10;
            } else if (c == '.' && power == 0 && length > 1) {
                power = 1;
            } else {
                return Double.NaN;
            }
        }
        return length == 0 || length > 15 ? Double.NaN : digits / Math.max(1, power);
    }

    // Double.parseDouble alone would also take "NaN", "1f" and hexadecimal.
    private static boolean hasOnlyNumberCharacters(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return false;
            }
        }
        return true;
    }

    private static IllegalArgumentException notANumber(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return new IllegalArgumentException(
                "'" + shown + "' is not a number. Write digits with a decimal point, such as 12.5.");
    }

    /**
     * Reads a list such as {@code 56:0|21:120}, whose entries each hold {@code width} numbers.
     *
     * @param form what an entry holds, for the message, such as {@code days:surcharge}
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<double[]> parseList(String text, int width, String form) {
        List<double[]> entries = new ArrayList<>();
        for (String entry : text.split("\\|", -1)) {
            String[] parts = entry.split(":", -1);
            if (parts.length != width) {
                throw new IllegalArgumentException("'" + entry.strip() + "' is not of the form " + form
                        + ". Write each entry that way, with | between entries.");
            }
            entries.add(Arrays.stream(parts).mapToDouble(Numbers::parse).toArray());
        }
        return entries;
    }

    /** Spells a number for a message, to six significant digits. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "an undefined value" : value > 0 ? "inf" : "-inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(SIX_DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15 ? rounded.toString() : rounded.toPlainString();
    }
}
