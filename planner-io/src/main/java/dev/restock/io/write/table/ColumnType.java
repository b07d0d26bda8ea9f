package dev.restock.io.write.table;

import dev.restock.io.write.internal.text.FullPrecision;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What a column holds, and how it is rounded for people. Files carry full precision. */
public enum ColumnType {
    /** A code, a word or a boolean. */
    TEXT,
    /** An item's name, which tables for people put beside its code. */
    NAME,
    /** Sentences, which the terminal table leaves long. */
    PROSE,
    /** A {@link java.time.LocalDate}, written as 2024-01-31. */
    DATE,
    /** Units or days. */
    QUANTITY,
    /** An amount in the user's currency. */
    MONEY,
    /** From 0 to 1, shown as a percentage. */
    SHARE,
    /** A ratio, a statistic or an input, shown to five significant digits. */
    NUMBER;

    private static final MathContext TWO_DIGITS = new MathContext(2);
    private static final MathContext FIVE_DIGITS = new MathContext(5);

    /** Returns whether the column is aligned and sorted as numbers. */
    public boolean isNumeric() {
        return this != TEXT && this != NAME && this != PROSE && this != DATE;
    }

    /** Spells a value for people, the same in every locale; empty for null. */
    public String show(@Nullable Object value) {
        if (value instanceof Number number) {
            return round(number.doubleValue());
        }
        return value instanceof Boolean yes ? (yes ? "yes" : "no") : value == null ? "" : value.toString();
    }

    private String round(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double size = Math.abs(value);
        BigDecimal exact = BigDecimal.valueOf(value);
        return switch (this) {
            case MONEY -> size >= 0.01 || size < 1e-6 ? decimals(exact, 2) : digits(exact, TWO_DIGITS);
            case SHARE -> percent(value);
            case QUANTITY -> {
                if (value == Math.rint(value) || size >= 1000 || size < 1e-3) {
                    yield decimals(exact, 0);
                }
                yield size < 0.1 ? digits(exact, TWO_DIGITS) : decimals(exact, 2);
            }
            case NUMBER, TEXT, NAME, PROSE, DATE -> size >= 1e4 ? decimals(exact, 0) : digits(exact, FIVE_DIGITS);
        };
    }

    /** Only certainty is shown as 0% or 100%. */
    private static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        if (share < 1 && share >= 0.9995) {
            return ">99.9%";
        }
        return decimals(BigDecimal.valueOf(share).movePointRight(2), 1) + "%";
    }

    private static String decimals(BigDecimal value, int places) {
        return value.setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    private static String digits(BigDecimal value, MathContext digits) {
        return FullPrecision.of(value.round(digits).doubleValue());
    }
}
