package dev.restock.io.read.internal.history.layout;

import dev.restock.io.read.internal.Answers;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Units;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.history.sales.RegisteredItem;
import dev.restock.io.read.internal.table.Table;
import dev.restock.io.reading.Answer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts the unit of each line to that of the stock, and asks where the file does not say how. */
final class LineUnits {
    private static final List<String> CASE_SIZES = List.of("6", "10", "12", "20", "24", "48", "100");
    private static final List<String> METRIC_SIZES = List.of("0.001", "0.01", "100", "1000");

    /** A column with more values holds no units. */
    private static final int MOST_UNITS = 1000;

    private final Table table;
    private final LongColumns columns;
    private final Map<String, Double> given;
    private final Map<String, Double> sizes = new HashMap<>();
    private final List<RegisteredItem> items = new ArrayList<>();
    private String lastUnit = "";
    private double lastSize;

    LineUnits(Table table, LongColumns columns) {
        this.table = table;
        this.columns = columns;
        given = table.findings().answers().unitSizes();
    }

    /** Returns the pieces in a line's unit, or 1 where that is not known. */
    double pieces(RegisteredItem item, Row row) {
        double stated = row.isBlank(columns.piecesPerUnit) ? 0 : row.value(columns.piecesPerUnit);
        if (stated > 0 || columns.unit < 0) {
            return stated > 0 ? stated : 1;
        }
        if (!row.holds(columns.unit, lastUnit)) {
            lastUnit = row.raw(columns.unit);
            lastSize = sizeOf(lastUnit);
        }
        if (item.unit.isEmpty() && !lastUnit.isEmpty()) {
            item.unit = lastUnit;
            items.add(item);
        } else if (!lastUnit.isEmpty() && !lastUnit.equalsIgnoreCase(item.unit)) {
            compare(item, row.line());
        }
        return lastSize > 0 ? lastSize : 1;
    }

    private double sizeOf(String unit) {
        if (sizes.size() == MOST_UNITS) {
            sizes.clear();
        }
        return sizes.computeIfAbsent(
                unit, key -> given.getOrDefault(CellText.key(unit), (double) Units.piecesIn(unit)));
    }

    private void compare(RegisteredItem item, long line) {
        double first = sizeOf(item.unit);
        item.mixesUnits |= first != lastSize;
        if ((first > 0 && lastSize > 0)
                || item.warning != null
                || CellText.key(item.unit).equals(CellText.key(lastUnit))) {
            return;
        }
        boolean asksFirst = lastSize > 0 || (first == Units.UNSIZED_CASE && lastSize == Units.OTHER);
        String unit = asksFirst ? item.unit : lastUnit;
        String other = asksFirst ? lastUnit : item.unit;
        // Where grams have been given a size, kilograms are the unit of the stock.
        if (sizeOf(unit) == Units.OTHER && given.containsKey(CellText.key(other))) {
            return;
        }
        String sold = "in " + Words.quote(item.unit) + " and, on line " + line + ", in " + Words.quote(lastUnit);
        item.warn("Sold " + sold + "; the quantities were added as they stand.");
        askSize(unit, Words.quote(item.key.item()) + " is sold " + sold + ".", size(unit, "1"));
    }

    /** Asks about the items that sell only by the case or the dozen, since their stock may be counted so too. */
    void settle() {
        List<RegisteredItem> packed = items.stream()
                .filter(item -> !item.mixesUnits && !given.containsKey(CellText.key(item.unit)))
                .filter(item -> sizeOf(item.unit) == Units.UNSIZED_CASE || sizeOf(item.unit) > 1)
                .sorted(Comparator.comparingDouble(item -> -sizeOf(item.unit)))
                .toList();
        if (packed.isEmpty()) {
            return;
        }
        String key = "answers.stock_unit:" + table.header().name(columns.unit);
        Answer asSold = Answer.of("Stock is counted in the unit that an item is sold in", key, "as sold");
        Answer inPieces = Answer.of("Stock is counted in pieces", key, "pieces");
        Answers answers = table.findings().answers();
        RegisteredItem unsized = packed.get(packed.size() - 1);
        if (answers.include(asSold)) {
            packed.forEach(item -> item.piecesPerStockUnit = Math.max(1, sizeOf(item.unit)));
        } else if (sizeOf(packed.get(0).unit) > 1 && !answers.include(inPieces)) {
            table.findings()
                    .ask(
                            key.substring(key.indexOf('.') + 1),
                            soldOnly(packed.get(0)) + " What is its stock counted in?",
                            List.of(inPieces, asSold));
        } else if (sizeOf(unsized.unit) == Units.UNSIZED_CASE) {
            askSize(unsized.unit, soldOnly(unsized), asSold);
        }
    }

    private static String soldOnly(RegisteredItem item) {
        return Words.quote(item.key.item()) + " is sold only in " + Words.quote(item.unit) + ".";
    }

    private void askSize(String unit, String why, Answer assumed) {
        Stream<String> likely = sizeOf(unit) == Units.UNSIZED_CASE
                ? CASE_SIZES.stream()
                : Stream.concat(CASE_SIZES.stream(), METRIC_SIZES.stream()).distinct();
        table.findings()
                .ask(
                        "unit:" + unit,
                        why + " How many units of stock is one " + Words.quote(unit) + "?",
                        Stream.concat(Stream.of(assumed), likely.map(size -> size(unit, size)))
                                .toList());
    }

    private static Answer size(String unit, String size) {
        return Answer.of("One " + Words.quote(unit) + " is " + size, "units." + unit, size);
    }
}
