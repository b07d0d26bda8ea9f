package dev.restock.io.read;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A sales history, with what was assumed and what went wrong in reading it. */
public final class HistoryFile {
    private final SalesHistory history;
    private final List<String> summary;
    private final Map<ItemKey, String> errors;
    private final Map<ItemKey, String> warnings;
    private final boolean lostLines;

    private HistoryFile(SalesHistory history, List<String> summary, Intake intake) {
        this.history = history;
        this.summary = List.copyOf(summary);
        errors = Collections.unmodifiableMap(intake.catalogue.notes(item -> item.error));
        warnings = Collections.unmodifiableMap(intake.catalogue.notes(item -> item.warning));
        lostLines = intake.lostLines();
    }

    /**
     * Reads a long, wide or transposed history.
     *
     * @throws InputException if the file as a whole is unusable or ambiguous
     */
    public static HistoryFile read(Source source, ReadOptions options) {
        try (Table table = open(source, options)) {
            return read(table, options);
        }
    }

    static Table open(Source source, ReadOptions options) {
        return Table.open(
                source, options, "--sheet", row -> Math.max(Layouts.headerScore(row), givenNames(row, options)));
    }

    private static int givenNames(List<String> row, ReadOptions options) {
        int found = 0;
        for (String name : new String[] {options.itemColumn, options.dateColumn, options.quantityColumn}) {
            found += name != null && row.stream().anyMatch(name::equalsIgnoreCase) ? 1 : 0;
        }
        return found;
    }

    static HistoryFile read(Table table, ReadOptions options) {
        Layout layout = Layouts.of(table, options);
        Catalogue catalogue = new Catalogue(options);
        try (Figures figures = new Figures(table, catalogue, options, layout.isGrid())) {
            Intake intake = new Intake(table, options, catalogue, figures);
            Timeline timeline = layout.read(intake);

            if (catalogue.items().isEmpty()) {
                throw intake.nothingUsable();
            }
            catalogue.stopFinding();
            List<String> summary = new ArrayList<>(List.of(layout.describe()));
            table.addAssumption(summary);
            summary.addAll(timeline.notes());
            figures.settle(summary);
            SalesHistory history = Histories.build(intake, timeline, layout.isGrid(), summary);
            catalogue.describe(summary);
            intake.describe(summary);
            OddCodes.describe(catalogue.items(), summary);
            List<String> labels = history.labels();
            summary.add(
                    0,
                    "Read " + Words.count(intake.lines(), "line") + " of " + table.origin() + ": " + catalogue.size()
                            + ", "
                            + Words.count(labels.size(), history.period().toString()) + " from " + labels.get(0)
                            + " to "
                            + labels.get(labels.size() - 1) + ".");
            return new HistoryFile(history, summary, intake);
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
