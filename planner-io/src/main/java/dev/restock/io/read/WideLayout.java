package dev.restock.io.read;

import dev.restock.io.read.Catalogue.Item;
import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An item a row and a period a column. */
final class WideLayout implements Layout {
    private final Table table;
    private final Header header;
    private final int item;
    private final int location;
    private final int description;
    /** The columns whose names are times; a column's position here is the id of its spelling. */
    private final int[] times;

    WideLayout(Table table, ReadOptions options) {
        this.table = table;
        header = table.header();
        times = IntStream.range(0, header.size())
                .filter(column -> DateText.parseAny(header.names().get(column)) != null)
                .toArray();
        int named = header.find(Role.ITEM, options.itemColumn);
        location = header.find(Role.LOCATION, options.locationColumn, named);
        item = named >= 0 || options.itemColumn != null ? named : itemByPosition();
        description = header.find(Role.DESCRIPTION, null, item, location);
    }

    private int itemByPosition() {
        ColumnSurvey survey = new ColumnSurvey(table);
        BitSet others = new BitSet();
        others.set(0, header.size());
        IntStream.of(times).forEach(others::clear);
        List<Integer> filled = others.stream()
                .filter(column -> column != location && !survey.isEmpty(column))
                .boxed()
                .toList();
        List<Integer> likely = filled.stream()
                .filter(column -> column < times[0] || !survey.holdsNumbers(column))
                .toList();
        List<Integer> codes = likely.stream()
                .filter(column -> Role.DESCRIPTION.rank(header.name(column)) < 0)
                .toList();
        if (codes.size() > 1) {
            throw header.ambiguous(Role.ITEM, codes);
        }
        if (likely.isEmpty() && table.sample().size() > 1 && location < 0) {
            throw header.refusal(
                    "has no column of item codes. Add one, or give " + Role.ITEM.flag + " none to sum the rows.");
        }
        return likely.isEmpty() ? -1 : (codes.isEmpty() ? likely : codes).get(0);
    }

    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public Timeline read(Intake intake) {
        for (int column : times) {
            intake.spellings
                    .get(intake.spell(header.name(column), table.headerLine()))
                    .use();
        }
        Timeline timeline = intake.timeline(TimeRules.Layout.GRID, null);
        BitSet seen = new BitSet();
        Tally repeats = new Tally();
        for (Row row = intake.next(); row != null; row = intake.next()) {
            Item found = item(row, intake);
            if (found == null) {
                continue;
            }
            if (seen.get(found.id)) {
                repeats.add(row.line());
            }
            seen.set(found.id);
            found.description = found.description.isEmpty() ? row.text(description) : found.description;
            String overflow = table.overflow(row);
            if (overflow != null) {
                intake.figures.spoil(found, row.line(), -1, overflow);
                continue;
            }
            for (int spelling = 0; spelling < times.length; spelling++) {
                if (timeline.place(spelling) >= 0) {
                    intake.figures.add(found, spelling, row, times[spelling]);
                }
            }
        }
        repeats.describe(intake.notes, "Added", "row", " to an earlier row of the same item.");
        noteIgnored(timeline, intake.notes);
        return timeline;
    }

    private @Nullable Item item(Row row, Intake intake) {
        String code = item < 0 ? LongLayout.ONLY_ITEM : row.raw(item);
        if (CellText.isTotal(code)
                || table.isUnitsRow(row, item)
                || (code.isEmpty() && row.texts().stream().anyMatch(CellText::isTotal))) {
            intake.skip(row);
            return null;
        }
        if (code.isEmpty()) {
            intake.lose(row.line(), item, "is empty. Add the code, or remove the row.");
            return null;
        }
        return intake.catalogue.find(code, row.raw(location));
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
