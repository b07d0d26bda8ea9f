package dev.restock.io.read.internal.layout;

import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.calendar.Stamp;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.sales.ItemRegister;
import dev.restock.io.read.internal.sales.QuantityParser;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.LineCount;
import dev.restock.io.read.internal.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** An item a row and a period a column. */
final class WideLayout implements Layout {
    private final Table table;
    private final Header header;
    private final int item;
    private final int location;
    private final int description;
    /** The column that gives each row its year, where the headers are only months or weeks; else -1. */
    private final int year;

    /** The columns whose names are times; their spellings have consecutive ids, once for each year. */
    private final int[] times;

    private final Map<String, Integer> firstSpellings = new HashMap<>();

    WideLayout(Table table, ReadSettings options) {
        this.table = table;
        header = table.header();
        times = IntStream.range(0, header.size())
                .filter(column -> DateText.parseAny(header.names().get(column)) != null)
                .toArray();
        Stamp middle = Objects.requireNonNull(DateText.parseAny(header.name(times[times.length / 2])));
        year = middle.kind().isDated() ? -1 : TimeColumns.yearColumn(header);
        int named = header.find(ColumnRole.ITEM, options.itemColumn());
        location = header.find(ColumnRole.LOCATION, options.locationColumn(), named);
        item = named >= 0 || options.itemColumn() != null ? named : itemByPosition();
        description = header.find(ColumnRole.DESCRIPTION, null, item, location);
    }

    private int itemByPosition() {
        ColumnSurvey survey = new ColumnSurvey(table);
        BitSet others = new BitSet();
        others.set(0, header.size());
        IntStream.of(times).forEach(others::clear);
        List<Integer> filled = others.stream()
                .filter(column -> column != location && column != year && !survey.isEmpty(column))
                .boxed()
                .toList();
        List<Integer> likely = filled.stream()
                .filter(column -> column < times[0] || !survey.holdsNumbers(column))
                .toList();
        List<Integer> codes = likely.stream()
                .filter(column -> ColumnRole.DESCRIPTION.rank(header.name(column)) < 0)
                .toList();
        if (codes.size() > 1) {
            throw header.ambiguous(ColumnRole.ITEM, codes);
        }
        if (likely.isEmpty() && table.sample().size() > 1 && location < 0) {
            throw header.refusal(
                    "has no column of item codes. Add one, or give " + ColumnRole.ITEM.flag + " none to sum the rows.");
        }
        return likely.isEmpty() ? -1 : (codes.isEmpty() ? likely : codes).get(0);
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public Timeline read(SalesCollector collector) {
        // Known beforehand, the periods tell which columns are not worth reading.
        Timeline early = null;
        if (year < 0) {
            firstSpelling("", table.headerLine(), collector);
            early = collector.timeline(TimeRules.Layout.GRID, null);
        }
        Map<Integer, BitSet> seen = new HashMap<>();
        LineCount repeats = new LineCount();
        for (Row row = collector.next(); row != null; row = collector.next()) {
            int found = item(row, collector);
            if (found == ItemRegister.EXCLUDED || hasError(found, row, collector.quantities)) {
                continue;
            }
            int first = firstSpelling(row.text(year), row.line(), collector);
            BitSet items = seen.computeIfAbsent(first, key -> new BitSet());
            if (items.get(found)) {
                repeats.add(row.line());
            }
            items.set(found);
            collector.register.item(found).describe(row, description);
            for (int time = 0; time < times.length; time++) {
                if (early == null || early.place(time) >= 0) {
                    collector.quantities.add(found, first + time, row, times[time]);
                }
            }
        }
        Timeline timeline = early == null ? collector.timeline(TimeRules.Layout.GRID, null) : early;
        repeats.describe(
                collector.notes, "Added", "row", " to an earlier row of the same item; --where leaves rows out.");
        noteIgnored(timeline, collector.notes);
        return timeline;
    }

    private int firstSpelling(String yearText, long line, SalesCollector collector) {
        return firstSpellings.computeIfAbsent(yearText, key -> {
            int first = collector.spellings.size();
            for (int column : times) {
                collector
                        .spellings
                        .get(collector.internTime((year < 0 ? "" : yearText + "-") + header.name(column), line))
                        .use();
            }
            return first;
        });
    }

    private boolean hasError(int found, Row row, QuantityParser quantities) {
        String overflow = table.overflow(row);
        boolean badYear = year >= 0 && (row.digits(year) < 1900 || row.digits(year) > 2999);
        if (overflow != null) {
            quantities.recordError(found, row.line(), -1, overflow);
        } else if (badYear) {
            quantities.recordError(
                    found, row.line(), year, Words.quote(row.text(year)) + " is not a year. Write one such as 2024.");
        }
        return overflow != null || badYear;
    }

    private int item(Row row, SalesCollector collector) {
        String code = row.raw(item);
        if (CellText.isTotal(code)
                || table.isUnitsRow(row, item)
                || (code.isEmpty() && row.texts().stream().anyMatch(CellText::isTotal))) {
            collector.skip(row);
            return ItemRegister.EXCLUDED;
        }
        if (code.isEmpty() && item >= 0) {
            collector.recordUnusableLine(row.line(), item, "is empty. Add the code, or remove the row.");
            return ItemRegister.EXCLUDED;
        }
        return collector.register.find(row, item, location);
    }

    private void noteIgnored(Timeline timeline, List<String> notes) {
        BitSet used = new BitSet();
        for (int spelling = 0; spelling < times.length; spelling++) {
            used.set(times[spelling], timeline.place(spelling) != Timeline.UNREADABLE);
        }
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            if (!used.get(column)
                    && column != item
                    && column != location
                    && column != year
                    && column != description
                    && !header.names().get(column).isEmpty()) {
                ignored.add(header.name(column));
            }
        }
        if (!ignored.isEmpty()) {
            notes.add("Ignored columns that are not periods: " + Words.list(ignored) + ".");
        }
    }

    @Override
    public String describe() {
        return "Columns: " + (item < 0 ? "" : "item from " + Words.quote(header.name(item)) + ", ")
                + (location < 0 ? "" : "location from " + Words.quote(header.name(location)) + ", ")
                + "one for each period.";
    }
}
