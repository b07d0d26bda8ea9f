package dev.restock.io.read.internal.layout;

import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.sales.ItemRegister;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.ColumnSurvey;
import dev.restock.io.read.internal.table.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** A period a row and an item a column. */
record TransposedLayout(Table table, TimeColumns time) implements Layout {
    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public Timeline read(SalesCollector collector) {
        Map<Integer, Integer> items = items(collector);
        for (Row row = collector.next(); row != null; row = collector.next()) {
            String text = time.text(row);
            String overflow = table.overflow(row);
            if (CellText.isTotal(row.text(time.main()))
                    || CellText.isTotal(row.text(time.year()))
                    || table.isUnitsRow(row, time.main())) {
                collector.skip(row);
            } else if (overflow != null) {
                collector.recordUnusableLine(row.line(), -1, overflow);
            } else if (DateText.parseAny(text) == null) {
                collector.recordUnusableLine(row.line(), time.main(), Timeline.unreadable(text));
            } else {
                int spelling = collector.internTime(text, row.line());
                collector.spellings.get(spelling).use();
                for (Map.Entry<Integer, Integer> column : items.entrySet()) {
                    collector.quantities.add(column.getValue(), spelling, row, column.getKey());
                }
            }
        }
        Timeline timeline = collector.timeline(TimeRules.Layout.GRID, time.counted());
        for (int id = 0; id < collector.spellings.size(); id++) {
            Spelling spelling = collector.spellings.get(id);
            if (timeline.place(id) == Timeline.UNREADABLE) {
                collector.recordUnusableLine(spelling.firstLine(), time.main(), Timeline.unreadable(spelling.text()));
            }
        }
        return timeline;
    }

    private Map<Integer, Integer> items(SalesCollector collector) {
        Map<Integer, Integer> items = new LinkedHashMap<>();
        ColumnSurvey survey = new ColumnSurvey(table);
        for (int column = 0; column < table.header().size(); column++) {
            String code = table.header().names().get(column);
            if (time.includes(column) || code.isEmpty()) {
                continue;
            }
            if (CellText.isTotal(code)
                    || ColumnRole.DATE.rank(code) >= 0
                    || (!survey.isEmpty(column) && !survey.holdsFigures(column))) {
                collector.notes.add("Ignored the column " + Words.quote(code) + ".");
            } else {
                int item = collector.register.find(code, "");
                if (item != ItemRegister.EXCLUDED) {
                    items.put(column, item);
                }
            }
        }
        return items;
    }

    @Override
    public String describe() {
        return "Columns: period from " + Words.quote(table.header().name(time.main())) + ", one for each item.";
    }
}
