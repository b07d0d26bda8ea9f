package dev.restock.io.read.internal.sales;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.io.read.internal.table.Table;
import dev.restock.planner.history.ItemHistory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a history's quantity cells into entries of the buffer, whatever its layout. */
public final class QuantityParser implements AutoCloseable {
    public static final double LARGEST = 1e15;

    private static final int LEAST_ISSUES = 3;
    private static final int LEAST_MOVEMENTS = 20;

    private record Doubt(NumberText number, String text, long line, int column) {}

    private final Table table;
    private final ItemRegister register;
    private final boolean blanksAreZero;
    private final boolean grid;
    private final DecimalMark mark;
    private final SalesBuffer buffer;
    /** The first ambiguous cell with a point, and the first with a comma. */
    private final Map<Boolean, Doubt> doubts = new HashMap<>();

    private final LineCount blanks = new LineCount();
    private final LineCount outOfStock = new LineCount();
    private long positives;
    private long negatives;
    private double unitsOut;
    private double unitsBack;
    private @Nullable InputException firstFault;

    /** In a grid, words such as n/a are blanks; on a sale's line they are more likely a fault. */
    public QuantityParser(Table table, ItemRegister register, ReadSettings options, boolean grid) {
        this.table = table;
        this.register = register;
        this.grid = grid;
        blanksAreZero = options.blanksAreZero();
        mark = table.decimalMark(options);
        buffer = new SalesBuffer(table.origin());
    }

    public void add(int item, int spelling, Row row, int column) {
        int whole = row.digits(column);
        if (whole >= 0) {
            add(item, spelling, row.line(), whole, whole);
            return;
        }
        String text = row.text(column);
        NumberText number = row.number(column);
        if (number != null && number.unit().isEmpty()) {
            addNumber(item, spelling, new Doubt(number, text, row.line(), column));
        } else if (text.isEmpty() || text.equals("NA") || (grid && CellText.isNotAvailable(text))) {
            blanks.add(row.line());
            double quantity = blanksAreZero ? 0 : ItemHistory.MISSING;
            add(item, spelling, row.line(), quantity, quantity);
        } else if (CellText.isOutOfStock(text)) {
            addOutOfStock(item, spelling, row.line());
        } else {
            recordError(
                    item,
                    spelling,
                    row.line(),
                    column,
                    Words.quote(text)
                            + " is not a quantity. Write a number, or leave the cell empty if it is not known.");
        }
    }

    private void addNumber(int item, int spelling, Doubt cell) {
        NumberText number = cell.number;
        try {
            String withPoint =
                    number.isAmbiguous() ? Objects.requireNonNull(number.withPoint()) : mark.plain(number, cell.text);
            double value = Double.parseDouble(withPoint);
            if (Math.abs(value) > LARGEST) {
                throw new IllegalArgumentException(
                        Words.quote(cell.text) + " is too large for a quantity. Use at most 1e15.");
            }
            mark.observe(number);
            if (number.isAmbiguous()) {
                doubts.putIfAbsent(withPoint.contains("."), cell);
                add(item, spelling, cell.line, value, Double.parseDouble(Objects.requireNonNull(number.withComma())));
            } else {
                add(item, spelling, cell.line, value, value);
            }
        } catch (IllegalArgumentException e) {
            recordError(item, spelling, cell.line, cell.column, String.valueOf(e.getMessage()));
        }
    }

    public void addUnit(int item, int spelling, long line) {
        add(item, spelling, line, 1, 1);
    }

    public void addOutOfStock(int item, int spelling, long line) {
        outOfStock.add(line);
        add(item, spelling, line, ItemHistory.MISSING, ItemHistory.MISSING);
    }

    private void add(int item, int spelling, long line, double withPoint, double withComma) {
        if (withPoint > 0) {
            positives++;
            unitsOut += withPoint;
        } else if (withPoint < 0) {
            negatives++;
            unitsBack -= withPoint;
        }
        buffer.add(item, spelling, line, withPoint, withComma);
    }

    private void recordError(int item, int spelling, long line, int column, String problem) {
        recordError(item, line, column, problem);
        buffer.add(item, spelling, line, ItemHistory.MISSING, ItemHistory.MISSING);
    }

    /** Notes an item's first fault. The column is -1 if the fault is the whole line's. */
    public void recordError(int item, long line, int column, String problem) {
        if (register.item(item).error == null) {
            InputException fault = new InputException(
                    table.place(line), column < 0 ? "" : table.header().name(column), problem);
            register.item(item).error = fault.getMessage();
            firstFault = firstFault == null ? fault : firstFault;
        }
    }

    @Nullable
    InputException firstFault() {
        return firstFault;
    }

    /** Settles the decimal mark and the sign of a sale, once every figure is in. */
    public void settle(List<String> summary) {
        if (!doubts.isEmpty() && !mark.hasEvidence()) {
            observePrices();
        }
        for (Doubt doubt : doubts.values()) {
            try {
                mark.plain(doubt.number, doubt.text);
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        table.place(doubt.line), table.header().name(doubt.column), String.valueOf(e.getMessage()));
            }
        }
        if (mark.isComma()) {
            summary.add("Numbers were read with a decimal comma.");
        }
        if (salesAreNegative()) {
            summary.add("Every quantity is negative, so each was read as an issue from stock.");
        } else if (negatives > positives && negatives >= LEAST_MOVEMENTS) {
            throw table.refusal(
                    "most quantities are negative, as in a list of stock movements. Keep only the sales, with"
                            + " a condition such as --where 'quantity<0'.");
        } else if (negatives >= LEAST_MOVEMENTS && 2 * unitsBack > unitsOut) {
            summary.add(
                    "Negative quantities cancel over half of the units. If they are issues from stock and not returns, keep only them, with a condition such as --where 'quantity<0'.");
        }
        blanks.describe(
                summary, "Counted", "blank", blanksAreZero ? " as zero." : " as missing; --blanks zero changes that.");
        outOfStock.describe(summary, "Counted", "figure", " marked out of stock as missing.");
    }

    /** Prices show the decimal mark where quantities do not. Other columns may hold codes such as 1.2. */
    private void observePrices() {
        for (int column = 0; column < table.header().size(); column++) {
            if (ColumnSurvey.isMoney(table.header().name(column))) {
                table.observe(column, mark);
            }
        }
    }

    private boolean salesAreNegative() {
        return positives == 0 && negatives >= LEAST_ISSUES;
    }

    public long returns() {
        return salesAreNegative() ? 0 : negatives;
    }

    public void replay(SalesBuffer.Visitor visitor) {
        buffer.replay(
                mark.isComma(),
                salesAreNegative()
                        ? (item, spelling, line, quantity) -> visitor.visit(item, spelling, line, -quantity)
                        : visitor);
    }

    @Override
    public void close() {
        buffer.close();
    }
}
