package dev.restock.io.read;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.DecimalMark;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Numbers to fit a distribution to: one bare column, or the known periods of each item of a history. */
public final class Samples {
    private static final ItemKey BARE = ItemKey.of("sample");

    private final Map<ItemKey, double[]> byItem;
    private final List<String> summary;
    private final Map<ItemKey, String> errors;
    private final boolean lostLines;

    private Samples(
            Map<ItemKey, double[]> byItem, List<String> summary, Map<ItemKey, String> errors, boolean lostLines) {
        this.byItem = Collections.unmodifiableMap(byItem);
        this.summary = List.copyOf(summary);
        this.errors = errors;
        this.lostLines = lostLines;
    }

    /**
     * Reads the samples. A bare column becomes the item {@code sample}, with its negatives and leading zeros.
     *
     * @throws InputException if the file as a whole is unusable or ambiguous
     */
    public static Samples read(Source source, ReadOptions options) {
        try (Table table = HistoryFile.open(source, options)) {
            long lone = table.top().stream()
                    .filter(row -> row.filled() == 1 && row.number(row.reach() - 1) != null)
                    .count();
            long several = table.top().stream().filter(row -> row.filled() > 1).count();
            if (several == 0 || lone > several) {
                return ofColumn(table, options);
            }
            HistoryFile file = HistoryFile.read(table, options);
            Map<ItemKey, double[]> byItem = new LinkedHashMap<>();
            for (ItemHistory item : file.history().items()) {
                byItem.put(item.key(), item.known());
            }
            return new Samples(byItem, file.summary(), file.errors(), file.lostLines());
        }
    }

    private static Samples ofColumn(Table table, ReadOptions options) {
        DecimalMark mark = table.decimalMark(options);
        for (Row row : table.top()) {
            NumberText number = row.number(row.reach() - 1);
            if (number != null) {
                mark.observe(number);
            }
        }
        DoubleStream.Builder values = DoubleStream.builder();
        Tally skipped = new Tally();
        boolean started = false;
        table.rewind();
        for (Row row = table.next(); row != null; row = table.next()) {
            int column = row.reach() - 1;
            NumberText number = row.filled() == 1 ? row.number(column) : null;
            if ((number == null && !started) || CellText.isTotal(row.text(0))) {
                skipped.add(row.line());
                continue;
            }
            started = true;
            try {
                if (number == null || !number.unit().isEmpty()) {
                    throw new IllegalArgumentException(
                            Words.quote(String.join(" ", row.texts()).strip())
                                    + " is not one number. Correct or remove the line.");
                }
                double value = Double.parseDouble(mark.plain(number, row.text(column)));
                if (Math.abs(value) > Figures.LARGEST) {
                    throw new IllegalArgumentException(
                            Words.quote(row.text(column)) + " is too large. Use at most 1e15.");
                }
                values.add(value);
            } catch (IllegalArgumentException e) {
                throw new InputException(table.place(row.line()), "", String.valueOf(e.getMessage()));
            }
        }
        if (!started) {
            throw table.refusal("holds no numbers. Give one number a line, or a sales history.");
        }
        double[] sample = values.build().toArray();
        List<String> summary = new ArrayList<>();
        summary.add("Read " + Words.count(sample.length, "number") + " from " + table.origin()
                + (mark.isComma() ? ", with a decimal comma." : "."));
        table.addAssumption(summary);
        skipped.describe(summary, "Skipped", "line", " of headings or totals.");
        return new Samples(Map.of(BARE, sample), summary, Map.of(), false);
    }

    /** Returns each item's numbers, in the file's order. */
    public Map<ItemKey, double[]> byItem() {
        return byItem;
    }

    /** Returns short sentences on what was read. */
    public List<String> summary() {
        return summary;
    }

    /** Returns the first bad cell of each item that has one. */
    public Map<ItemKey, String> errors() {
        return errors;
    }

    /** Returns whether some lines could be given to no item. */
    public boolean lostLines() {
        return lostLines;
    }
}
