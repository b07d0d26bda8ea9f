package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.api.Range;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import java.util.Objects;
import java.util.StringTokenizer;

/**
 * A column of an item table that gives a field.
 *
 * @param inPercent whether its heading says so, as in {@code Fill rate (%)}
 * @param scale the days in its heading's unit of time, else 1
 */
record FieldColumn(int index, Field<?> field, boolean inPercent, double scale) {
    /**
     * Returns a cell as the field spells it. Text that is no number stays as it is, for the field to refuse.
     *
     * @param exact whether the cell is a workbook's number
     * @throws IllegalArgumentException if its decimal mark is in doubt
     */
    String plain(String cell, boolean exact, DecimalMark mark) {
        Range range = field.range();
        if (range == null) {
            return field.entryKeys().isEmpty() ? cell : plainList(cell, mark);
        }
        NumberText number = exact || isSimple(cell, mark) ? NumberText.exact(cell) : NumberText.of(cell);
        if (number == null) {
            return cell;
        }
        if (number.unit().equals("%")
                || (inPercent && range.takesPercent() && number.unit().isEmpty())) {
            return mark.plain(number, cell) + "%";
        }
        double factor = number.unit().isEmpty() ? scale : FieldNames.daysIn(field, number.unit());
        if (factor == 0) {
            return cell;
        }
        String plain = mark.plain(number, cell);
        return factor == 1 || !CellText.hasDigit(plain) ? plain : Double.toString(factor * Double.parseDouble(plain));
    }

    /** Spares nearly every cell of a clean table the full parser. */
    private static boolean isSimple(String cell, DecimalMark mark) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < '0' || c > '9') && (c != '.' || !mark.takesPointsAsTheyStand() || cell.indexOf('.') != i)) {
                return false;
            }
        }
        return true;
    }

    private static String plainList(String cell, DecimalMark mark) {
        if (cell.indexOf(',') < 0 && mark.takesPointsAsTheyStand()) {
            return cell;
        }
        StringBuilder plain = new StringBuilder();
        StringTokenizer parts = new StringTokenizer(cell, ":|", true);
        while (parts.hasMoreTokens()) {
            String part = parts.nextToken();
            NumberText number = NumberText.of(part);
            // A spreadsheet takes a list for text and leaves its points alone, whatever it does to the numbers beside
            // it.
            boolean asTyped = number == null || !number.unit().isEmpty() || number.withComma() == null;
            plain.append(asTyped ? part : mark.plain(Objects.requireNonNull(number), part));
        }
        return plain.toString();
    }
}
