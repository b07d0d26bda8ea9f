package dev.restock.io.read.internal.format;

import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of one line. A reader refills one instance, so that a line costs no allocation. */
public final class Row {
    /** Starts a colour code, which is removed whole or not at all. */
    private static final char ESCAPE = '\033';

    private char[] chars = new char[64];
    /** Cell i lies between bounds i and i + 1. */
    private int[] bounds = new int[8];

    private final BitSet exact = new BitSet();
    private final BitSet uncalculated = new BitSet();

    /** By column, the codes that a sheet's format makes of numbers. */
    private Map<Integer, String> shown = Map.of();

    private int size;
    private long line;

    public void start(long number) {
        line = number;
        size = 0;
        // Text files have none of these, and are spared the stores.
        if (!exact.isEmpty() || !uncalculated.isEmpty()) {
            exact.clear();
            uncalculated.clear();
            shown = Map.of();
        }
    }

    public void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && CellText.isSpace(source[from]) && source[from] != ESCAPE) {
            from++;
        }
        while (from < to && CellText.isSpace(source[to - 1])) {
            to--;
        }
        int end = bounds[size] + to - from;
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (size + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(source, from, chars, bounds[size], to - from);
        bounds[++size] = end;
    }

    /** Adds a cell; an exact one is a number with a decimal point, whatever the file's texts use. */
    public void add(String text, boolean isExact) {
        exact.set(size, isExact);
        add(text.toCharArray(), 0, text.length());
    }

    /** Adds a workbook's number, which its format shows as a code such as {@code 001-2345}. */
    void addFormatted(String plain, String code) {
        shown = shown.isEmpty() ? new HashMap<>() : shown;
        shown.put(size, code);
        add(plain, true);
    }

    /** Adds a formula whose value the workbook does not store. */
    void addUncalculated(String formula) {
        uncalculated.set(size);
        add("=" + formula, false);
    }

    /** Adds a cell of another row. */
    public void addFrom(Row other, int column) {
        if (other.isFormatted(column)) {
            addFormatted(other.raw(column), other.text(column));
        } else if (other.isBlank(column)) {
            add(chars, 0, 0);
        } else {
            exact.set(size, other.exact.get(column));
            uncalculated.set(size, other.uncalculated.get(column));
            add(other.chars, other.bounds[column], other.bounds[column + 1] - other.bounds[column]);
        }
    }

    /** Returns whether {@link #text} is not {@link #raw} because of a number's format. */
    public boolean isFormatted(int column) {
        return !shown.isEmpty() && shown.containsKey(column);
    }

    boolean isUncalculated(int column) {
        return uncalculated.get(column);
    }

    /** Returns the problem with the first of these cells that is a formula without a value, or null. */
    public @Nullable String uncalculated(int... columns) {
        for (int i = 0; i < columns.length && !uncalculated.isEmpty(); i++) {
            if (columns[i] >= 0 && uncalculated.get(columns[i])) {
                return "cell " + columnLetters(columns[i]) + line + " holds the formula " + Words.quote(raw(columns[i]))
                        + ", but no value. Open the workbook in a spreadsheet program and save it, which stores the values.";
            }
        }
        return null;
    }

    private static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Returns a hash of some cells; 0 for none. */
    public long hash(int... columns) {
        long hash = 0;
        for (int column : columns) {
            hash++;
            int end = isBlank(column) ? 0 : bounds[column + 1];
            for (int i = end == 0 ? 0 : bounds[column]; i < end; i++) {
                hash = (hash + chars[i]) * 0x9E3779B97F4A7C15L;
            }
        }
        return hash;
    }

    /** Returns a cell's number, with a decimal point where that is in doubt; NaN if it is none. */
    public double value(int column) {
        NumberText number = number(column);
        return number == null ? Double.NaN : number.value(false);
    }

    /** Returns whether a cell is a number below zero. */
    public boolean isNegative(int column) {
        if (isBlank(column) || digits(column) >= 0) {
            return false;
        }
        String cell = raw(column);
        if (cell.length() > 1 && cell.charAt(0) == '-' && cell.charAt(1) > '0' && cell.charAt(1) <= '9') {
            return true;
        }
        return cell.chars().anyMatch(c -> "-(−–".indexOf(c) >= 0) && value(column) < 0;
    }

    /** Stops a row that a broken or hostile file would fill without end. */
    void checkSize() throws IOException {
        if (size > Limits.COLUMNS || length() > Limits.LINE_LENGTH) {
            throw new IOException("row " + line + " is too long");
        }
    }

    public Row copy() {
        Row copy = new Row();
        copy.copyFrom(this);
        return copy;
    }

    /** Makes this row like another, in its own memory where that is large enough. */
    public void copyFrom(Row other) {
        start(other.line);
        chars = chars.length < other.length() ? new char[other.length()] : chars;
        bounds = bounds.length <= other.size ? new int[other.size + 1] : bounds;
        System.arraycopy(other.chars, 0, chars, 0, other.length());
        System.arraycopy(other.bounds, 0, bounds, 0, other.size + 1);
        exact.or(other.exact);
        uncalculated.or(other.uncalculated);
        shown = Map.copyOf(other.shown);
        size = other.size;
    }

    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** Returns the number of characters in all cells. */
    public int length() {
        return bounds[size];
    }

    /** Returns the number of characters in one cell. */
    public int length(int column) {
        return column < 0 || column >= size ? 0 : bounds[column + 1] - bounds[column];
    }

    /** Any column that the row lacks, a negative one too, is blank. */
    public boolean isBlank(int column) {
        return column < 0 || column >= size || bounds[column] == bounds[column + 1];
    }

    public boolean isExact(int column) {
        return exact.get(column);
    }

    /** Returns the number of cells that are not blank. */
    public int filled() {
        int filled = 0;
        for (int column = 0; column < size; column++) {
            filled += isBlank(column) ? 0 : 1;
        }
        return filled;
    }

    /** Returns the number of cells up to the last that is not blank. */
    public int reach() {
        int reach = size;
        while (reach > 0 && isBlank(reach - 1)) {
            reach--;
        }
        return reach;
    }

    public String raw(int column) {
        return isBlank(column) ? "" : new String(chars, bounds[column], bounds[column + 1] - bounds[column]);
    }

    /** Copies a cell's characters and returns the position after them. */
    public int copyTo(int column, char[] target, int position) {
        if (isBlank(column)) {
            return position;
        }
        int length = bounds[column + 1] - bounds[column];
        System.arraycopy(chars, bounds[column], target, position, length);
        return position + length;
    }

    public String text(int column) {
        return CellText.clean(isFormatted(column) ? shown.getOrDefault(column, "") : raw(column));
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    /** Returns whether {@link #raw} would equal the text. */
    public boolean holds(int column, String text) {
        if (isBlank(column)) {
            return text.isEmpty();
        }
        int from = bounds[column];
        if (bounds[column + 1] - from != text.length()) {
            return false;
        }
        for (int i = text.length() - 1; i >= 0; i--) {
            if (chars[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a copy of a cell's characters, to compare with many later rows. */
    public char[] characters(int column) {
        return isBlank(column) ? new char[0] : Arrays.copyOfRange(chars, bounds[column], bounds[column + 1]);
    }

    /** Returns whether a cell has these characters. The JVM compares arrays many characters at a time. */
    public boolean holds(int column, char[] text) {
        return isBlank(column)
                ? text.length == 0
                : Arrays.equals(chars, bounds[column], bounds[column + 1], text, 0, text.length);
    }

    /** Returns the value of a cell of one to nine digits, else -1. */
    public int digits(int column) {
        if (isBlank(column) || bounds[column + 1] - bounds[column] > 9) {
            return -1;
        }
        int value = 0;
        for (int i = bounds[column]; i < bounds[column + 1]; i++) {
            int digit = chars[i] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    @Nullable
    public NumberText number(int column) {
        return isBlank(column) ? null : isExact(column) ? NumberText.exact(raw(column)) : NumberText.of(text(column));
    }
}
