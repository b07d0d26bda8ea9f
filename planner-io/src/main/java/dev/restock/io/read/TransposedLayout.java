package dev.restock.io.read;

import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.calendar.Spelling;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** A period a row and an item a column. */
record TransposedLayout(Table table, TimeColumns time) implements Layout {
    @Override
    public boolean isGrid() {
        return true;
    }

    @Override
    public Timeline read(Intake intake) {
        Map<Integer, Integer> items = items(intake);
        for (Row row = intake.next(); row != null; row = intake.next()) {
            String text = time.text(row);
            String overflow = table.overflow(row);
            if (CellText.isTotal(row.text(time.main()))
                    || CellText.isTotal(row.text(time.year()))
                    || table.isUnitsRow(row, time.main())) {
                intake.skip(row);
            } else if (overflow != null) {
                intake.lose(row.line(), -1, overflow);
            } else if (DateText.parseAny(text) == null) {
                intake.lose(row.line(), time.main(), Timeline.unreadable(text));
            } else {
                int spelling = intake.spell(text, row.line());
                intake.spellings.get(spelling).use();
                for (Map.Entry<Integer, Integer> column : items.entrySet()) {
                    intake.figures.add(column.getValue(), spelling, row, column.getKey());
                }
            }
        }
        Timeline timeline = intake.timeline(TimeRules.Layout.GRID, time.counted());
        for (int id = 0; id < intake.spellings.size(); id++) {
            Spelling spelling = intake.spellings.get(id);
            if (timeline.place(id) == Timeline.UNREADABLE) {
                intake.lose(spelling.firstLine(), time.main(), Timeline.unreadable(spelling.text()));
            }
        }
        return timeline;
    }

    private Map<Integer, Integer> items(Intake intake) {
        Map<Integer, Integer> items = new LinkedHashMap<>();
        ColumnSurvey survey = new ColumnSurvey(table);
        for (int column = 0; column < table.header().size(); column++) {
            String code = table.header().names().get(column);
            if (time.includes(column) || code.isEmpty()) {
                continue;
            }
            if (CellText.isTotal(code)
                    || Role.DATE.rank(code) >= 0
                    || (!survey.isEmpty(column) && !survey.holdsFigures(column))) {
                intake.notes.add("Ignored the column " + Words.quote(code) + ".");
            } else {
                int item = intake.catalogue.find(code, "");
                if (item != Catalogue.EXCLUDED) {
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
