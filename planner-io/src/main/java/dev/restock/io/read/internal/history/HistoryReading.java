package dev.restock.io.read.internal.history;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.layout.Layout;
import dev.restock.io.read.internal.layout.Layouts;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.sales.ItemRegister;
import dev.restock.io.read.internal.sales.QuantityParser;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.read.internal.table.Table;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A sales history, with what was assumed and what went wrong in reading it. */
public final class HistoryReading {
    private final SalesHistory history;
    private final List<String> summary;
    private final Map<ItemKey, String> errors;
    private final Map<ItemKey, String> warnings;
    private final boolean lostLines;

    private HistoryReading(SalesHistory history, List<String> summary, SalesCollector collector) {
        this.history = history;
        this.summary = List.copyOf(summary);
        errors = Collections.unmodifiableMap(collector.register.notes(item -> item.error));
        warnings = Collections.unmodifiableMap(collector.register.notes(item -> item.warning));
        lostLines = collector.lostLines();
    }

    /**
     * Reads a long, wide or transposed history.
     *
     * @throws InputException if the file as a whole is unusable or ambiguous
     */
    public static HistoryReading read(Input source, ReadSettings options) {
        try (Table table = open(source, options)) {
            return read(table, options);
        }
    }

    public static Table open(Input source, ReadSettings options) {
        return Table.open(
                source, options, "--sheet", row -> Math.max(Layouts.headerScore(row), givenNames(row, options)));
    }

    private static int givenNames(List<String> row, ReadSettings options) {
        int found = 0;
        for (String name : new String[] {options.itemColumn(), options.dateColumn(), options.quantityColumn()}) {
            found += name != null && row.stream().anyMatch(name::equalsIgnoreCase) ? 1 : 0;
        }
        return found;
    }

    public static HistoryReading read(Table table, ReadSettings options) {
        Layout layout = Layouts.of(table, options);
        ItemRegister register = new ItemRegister(options);
        try (QuantityParser quantities = new QuantityParser(table, register, options, layout.isGrid())) {
            SalesCollector collector = new SalesCollector(table, options, register, quantities);
            Timeline timeline = layout.read(collector);

            if (register.items().isEmpty()) {
                throw collector.nothingUsable();
            }
            register.stopFinding();
            List<String> summary = new ArrayList<>(List.of(layout.describe()));
            table.addAssumption(summary);
            summary.addAll(timeline.notes());
            quantities.settle(summary);
            SalesHistory history = PeriodTotals.build(collector, timeline, layout.isGrid(), summary);
            register.describe(summary);
            collector.describe(summary);
            SuspectCodes.describe(register.items(), summary);
            List<String> labels = history.labels();
            summary.add(
                    0,
                    "Read " + Words.count(collector.lines(), "line") + " of " + table.origin() + ": " + register.size()
                            + ", "
                            + Words.count(labels.size(), history.period().toString()) + " from " + labels.get(0)
                            + " to "
                            + labels.get(labels.size() - 1) + ".");
            return new HistoryReading(history, summary, collector);
        }
    }

    /** Returns the items in order of first appearance, those with errors included. */
    public SalesHistory history() {
        return history;
    }

    /** Returns short sentences on what was read and on each rule that applied. */
    public List<String> summary() {
        return summary;
    }

    /** Returns the first bad cell of each item that has one. Such an item's history is not to be trusted. */
    public Map<ItemKey, String> errors() {
        return errors;
    }

    /** Returns a doubt for each item that has one, such as mixed units of measure. */
    public Map<ItemKey, String> warnings() {
        return warnings;
    }

    /** Returns whether some lines could be given to no item; the summary names the first. */
    public boolean lostLines() {
        return lostLines;
    }
}
