package dev.restock.io.read;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.Period;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a layout collects while it goes through the rows of a history. */
final class Intake {
    /** Allows each day of the longest history several spellings. */
    private static final int MOST_SPELLINGS = 10 * Limits.PERIODS;

    final Table table;
    final Catalogue catalogue;
    final Figures figures;
    final List<Spelling> spellings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    private final ReadOptions options;
    private final RowFilter filter;
    private final Tally skipped = new Tally();
    private long lines;
    private long lost;
    private @Nullable InputException firstLoss;

    Intake(Table table, ReadOptions options, Catalogue catalogue, Figures figures) {
        this.table = table;
        this.options = options;
        this.figures = figures;
        this.catalogue = catalogue;
        filter = new RowFilter(table, options);
    }

    /** Returns the next row that is no remark and that {@code --where} keeps, or null at the end. */
    @Nullable
    Row next() {
        for (Row row = table.next(); row != null; row = table.next()) {
            lines++;
            if (table.isRemark(row)) {
                skip(row);
            } else if (filter.keeps(row)) {
                return row;
            }
        }
        return null;
    }

    /** Passes over a row that holds no sales of its own. */
    void skip(Row row) {
        skipped.add(row.line());
    }

    /** Notes a line whose sales cannot be given to any item. */
    void lose(long line, int column, String problem) {
        if (lost++ == 0) {
            firstLoss = new InputException(
                    table.place(line), column < 0 ? "" : table.header().name(column), problem);
        }
    }

    /** Returns the id of a new spelling of a time. */
    int spell(String text, long line) {
        if (spellings.size() == MOST_SPELLINGS) {
            throw table.refusal("has more than the limit of " + Words.count(MOST_SPELLINGS, "different date")
                    + ". Check --date-column.");
        }
        spellings.add(new Spelling(text, line));
        return spellings.size() - 1;
    }

    Timeline timeline(TimeRules.Layout layout, @Nullable Period counted) {
        if (spellings.stream().noneMatch(Spelling::isUsed)) {
            throw nothingUsable();
        }
        return new Timeline(
                spellings,
                new TimeRules(
                        table.origin(),
                        layout,
                        counted,
                        options.dateOrder,
                        options.period,
                        options.keepDays,
                        options.from,
                        options.to));
    }

    InputException nothingUsable() {
        InputException fault = figures.firstFault() == null ? firstLoss : figures.firstFault();
        if (fault != null) {
            return fault;
        }
        return table.refusal(
                options.where.isEmpty() && options.excludeItems.isEmpty()
                        ? "holds no sales. Export it again."
                        : "has no line left after --where and --exclude-items. Check them.");
    }

    long lines() {
        return lines;
    }

    boolean lostLines() {
        return lost > 0;
    }

    void describe(List<String> summary) {
        filter.describe(summary);
        skipped.describe(summary, "Skipped", "line", " of totals, units or remarks.");
        if (firstLoss != null) {
            summary.add("Could not use " + Words.count(lost, "line") + ". The first: " + firstLoss.getMessage());
        }
        summary.addAll(notes);
    }
}
