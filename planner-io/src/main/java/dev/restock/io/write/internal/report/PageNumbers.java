package dev.restock.io.write.internal.report;

import dev.restock.io.write.table.ColumnType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as the report spells and stores them. */
final class PageNumbers {
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");
    private static final MathContext STORED_DIGITS = new MathContext(8);
    private static final MathContext LEGEND_DIGITS = new MathContext(2);

    private PageNumbers() {}

    /** Spells a value as the terminal does, with commas between thousands. */
    static String show(ColumnType type, @Nullable Object value) {
        String text = type.show(value);
        if (!(value instanceof Number)) {
            return text;
        }
        int point = text.contains(".") ? text.indexOf('.') : text.length();
        return THOUSANDS.matcher(text.substring(0, point)).replaceAll(",") + text.substring(point);
    }

    /** Spells a total: in whole units, unless it is small. */
    static String total(double value) {
        return show(ColumnType.QUANTITY, Math.abs(value) < 100 ? value : Math.rint(value));
    }

    /** Keeps no more digits than a chart's legend shows. */
    static double rough(double value) {
        return Math.abs(value) < 1 && Double.isFinite(value)
                ? new BigDecimal(value).round(LEGEND_DIGITS).doubleValue()
                : Math.rint(value * 100) / 100;
    }

    /** Drops the digits that the page never shows, which would double its size. */
    static double trim(double value) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return value;
        }
        return Math.abs(value) >= 1000
                ? Math.rint(value * 100) / 100
                : new BigDecimal(value).round(STORED_DIGITS).doubleValue();
    }
}
