package dev.restock.io.read.internal.sales;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.io.read.internal.table.RowFilter;
import dev.restock.io.read.internal.table.Table;
import dev.restock.planner.history.Period;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a layout collects while it goes through the rows of a history. */
public final class SalesCollector {
    /** Allows each day of the longest history several spellings. */
    private static final int MOST_SPELLINGS = 10 * Limits.PERIODS;

    public final Table table;
    public final ItemRegister register;
    public final QuantityParser quantities;
    public final List<Spelling> spellings = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();

    private final ReadSettings options;
    private final RowFilter filter;
    private final LineCount skipped = new LineCount();
    private long lines;
    private long lost;
    private @Nullable InputException firstLoss;

    public SalesCollector(Table table, ReadSettings options, ItemRegister register, QuantityParser quantities) {
        this.table = table;
        this.options = options;
        this.quantities = quantities;
        this.register = register;
        filter = new RowFilter(table, options);
    }

    /** Returns the next row that is no remark and that {@code --where} keeps, or null at the end. */
    @Nullable
    public Row next() {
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
    public void skip(Row row) {
        skipped.add(row.line());
    }

    /** Notes a line whose sales cannot be given to any item. */
    public void recordUnusableLine(long line, int column, String problem) {
        if (lost++ == 0) {
            firstLoss = new InputException(
                    table.place(line), column < 0 ? "" : table.header().name(column), problem);
        }
    }

    /** Returns the id of a new spelling of a time. */
    public int internTime(String text, long line) {
        if (spellings.size() == MOST_SPELLINGS) {
            throw table.refusal("has more than the limit of " + Words.count(MOST_SPELLINGS, "different date")
                    + ". Check --date-column.");
        }
        spellings.add(new Spelling(text, line));
        return spellings.size() - 1;
    }

    public Timeline timeline(TimeRules.Layout layout, @Nullable Period counted) {
        if (spellings.stream().noneMatch(Spelling::isUsed)) {
            throw nothingUsable();
        }
        return new Timeline(
                spellings,
                new TimeRules(
                        table.origin(),
                        layout,
                        counted,
                        options.dateOrder(),
                        options.period(),
                        options.keepDays(),
                        options.from(),
                        options.to()));
    }

    public InputException nothingUsable() {
        InputException fault = quantities.firstFault() == null ? firstLoss : quantities.firstFault();
        if (fault != null) {
            return fault;
        }
        return table.refusal(
                options.where().isEmpty() && options.excludeItems().isEmpty()
                        ? "holds no sales. Export it again."
                        : "has no line left after --where and --exclude-items. Check them.");
    }

    public long lines() {
        return lines;
    }

    public boolean lostLines() {
        return lost > 0;
    }

    public void describe(List<String> summary) {
        filter.describe(summary);
        skipped.describe(summary, "Skipped", "line", " of totals, units or remarks.");
        if (firstLoss != null) {
            summary.add("Could not use " + Words.count(lost, "line") + ". The first: " + firstLoss.getMessage());
        }
        summary.addAll(notes);
    }
}
