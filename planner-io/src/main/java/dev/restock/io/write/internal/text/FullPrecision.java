package dev.restock.io.write.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Spells a number with the fewest digits that read back as the same double. */
public final class FullPrecision {
    private FullPrecision() {}

    public static String of(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < 1e18) {
            return Long.toString((long) value);
        }
        // Schubfach is several times faster than Double.toString of Java 17, and gives the same digits on every JDK.
        String text = NumberOutput.toString(value, true);
        boolean needlessExponent = (size >= 1e7 && size < 1e18) || (size >= 1e-7 && size < 1e-3);
        return needlessExponent ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }
}
