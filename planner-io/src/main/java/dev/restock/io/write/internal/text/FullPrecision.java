package dev.restock.io.write.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Spells a number with the fewest digits that read back as the same double, and the same on every JDK. */
public final class FullPrecision {
    /** No number takes more bytes. */
    public static final int MOST_BYTES = 32;

    /** From this size to the next, a number has no exponent. */
    private static final double LEAST_PLAIN = 1e-7;

    private static final double BEYOND_PLAIN = 1e18;
    private static final int FRACTION_BITS = 52;
    private static final long LEADING_BIT = 1L << FRACTION_BITS;
    private static final double LOG10_OF_TWO = Math.log10(2);
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(24).toArray();

    private FullPrecision() {}

    public static String of(double value) {
        byte[] text = new byte[MOST_BYTES];
        return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
    }

    /** Writes the number from {@code start} on, and returns where it ends. */
    public static int write(double value, byte[] text, int start) {
        double size = Math.abs(value);
        if (size < BEYOND_PLAIN && value == (long) value) {
            return NumberOutput.outputLong((long) value, text, start);
        }
        if (size >= LEAST_PLAIN && size < BEYOND_PLAIN) {
            text[start] = '-';
            return writeFraction(size, text, value < 0 ? start + 1 : start);
        }
        byte[] withExponent = NumberOutput.toString(value, true).getBytes(StandardCharsets.ISO_8859_1);
        System.arraycopy(withExponent, 0, text, start, withExponent.length);
        return start + withExponent.length;
    }

    /**
     * Chooses digits as Schubfach does (Giulietti, 2020). In this range 128 bits make that exact, which is far
     * quicker than the library. With enough decimals, neighbouring doubles lie 1 to 10 last digits apart. So the nearest whole
     * number reads back right, and at most one multiple of ten does, which is then shorter.
     */
    private static int writeFraction(double size, byte[] text, int start) {
        long significand = (Double.doubleToRawLongBits(size) & (LEADING_BIT - 1)) | LEADING_BIT;
        int binaryPlaces = FRACTION_BITS - Math.getExponent(size);
        int decimals = (int) (binaryPlaces * LOG10_OF_TWO) + 1;
        // size × 10^decimals = digits + rest / one, and the next double lies spacing / one above that.
        long spacing = POWERS_OF_FIVE[decimals];
        int shift = binaryPlaces - decimals;
        long one = 1L << shift;
        long digits =
                (Math.multiplyHigh(significand, spacing) << (Long.SIZE - shift)) | ((significand * spacing) >>> shift);
        long rest = (significand * spacing) & (one - 1);
        long lastDigit = digits % 10;
        long aboveTen = lastDigit * one + rest;
        if (2 * aboveTen < spacing) {
            digits -= lastDigit;
        } else if (2 * (10 * one - aboveTen) < spacing) {
            digits += 10 - lastDigit;
        } else if (2 * rest + (digits & 1) > one) {
            digits++;
        }
        int end = withPoint(text, start, NumberOutput.outputLong(digits, text, start), decimals);
        while (text[end - 1] == '0') {
            end--;
        }
        return end;
    }

    /** Puts a point before the last digits, with the zeros that a number below 1 needs, and returns the new end. */
    private static int withPoint(byte[] text, int start, int end, int decimals) {
        int zeros = Math.max(0, decimals + 1 - (end - start));
        int moved = Math.min(decimals, end - start);
        int newEnd = end + zeros + 1;
        System.arraycopy(text, end - moved, text, newEnd - moved, moved);
        Arrays.fill(text, end - moved, newEnd - moved, (byte) '0');
        text[newEnd - decimals - 1] = '.';
        return newEnd;
    }
}
