package dev.restock.io.write.internal.file;

import dev.restock.api.InputException;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;

/** Writes one sheet of a workbook: typed cells under a frozen header. */
final class SheetWriter<T> {
    private static final int ROWS_HELD = 1000;
    private static final int LONGEST_CELL = 32_767;
    private static final String MONEY_PATTERN = "#,##0.00";

    private final Worksheet sheet;
    private final List<Column<T>> columns;
    private int rows = 1;
    private int rowsFormatted = 1;

    SheetWriter(Worksheet sheet, List<Column<T>> columns) {
        this.sheet = sheet;
        this.columns = columns;
        for (int i = 0; i < columns.size(); i++) {
            Column<T> column = columns.get(i);
            text(sheet, 0, i, column.name());
            int least = column.type() == ColumnType.PROSE ? 60 : column.type() == ColumnType.NAME ? 36 : 14;
            sheet.width(i, Math.max(least, column.name().length() + 4));
        }
        sheet.range(0, 0, 0, columns.size() - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }

    void write(T row) throws IOException {
        if (rows == Worksheet.MAX_ROWS) {
            throw new InputException(
                    "", "", "An Excel sheet holds " + (rows - 1) + " rows, and there are more. Write a .csv file.");
        }
        for (int i = 0; i < columns.size(); i++) {
            Object value = columns.get(i).cell(row);
            if (value instanceof Number number) {
                sheet.value(rows, i, number);
            } else if (value instanceof Boolean yes) {
                sheet.value(rows, i, yes);
            } else if (value instanceof LocalDate day) {
                sheet.value(rows, i, day);
            } else if (value != null) {
                text(sheet, rows, i, value.toString());
            }
        }
        if (++rows % ROWS_HELD == 0) {
            formatNewRows();
            sheet.flush();
        }
    }

    /** Inline strings are never formulas, and unlike shared ones they need not stay in memory. */
    static void text(Worksheet target, int row, int column, String text) {
        target.inlineString(row, column, text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) : text);
    }

    private void formatNewRows() {
        for (int i = 0; i < columns.size() && rowsFormatted < rows; i++) {
            String pattern = switch (columns.get(i).type()) {
                case MONEY -> MONEY_PATTERN;
                case SHARE -> "0.0%";
                case DATE -> "yyyy-mm-dd";
                case TEXT, NAME, PROSE, QUANTITY, NUMBER -> "";
            };
            if (!pattern.isEmpty()) {
                sheet.range(rowsFormatted, i, rows - 1, i)
                        .style()
                        .format(pattern)
                        .set();
            }
        }
        rowsFormatted = rows;
    }

    /** Ends the sheet, with a filter on each column. */
    void finish() throws IOException {
        formatNewRows();
        sheet.setAutoFilter(0, 0, rows - 1, columns.size() - 1);
        sheet.finish();
    }

    /** Ends the sheet with labelled amounts below one column, and sets it to print on one page's width. */
    void finish(String column, Map<String, Double> amounts) throws IOException {
        formatNewRows();
        int place = columns.stream().map(Column::name).toList().indexOf(column);
        amounts.forEach((label, amount) -> {
            text(sheet, ++rows, 0, label);
            sheet.value(rows, place, amount);
            sheet.style(rows, 0).bold().set();
            sheet.style(rows, place).bold().format(MONEY_PATTERN).set();
        });
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        sheet.finish();
    }

    SheetWriter<T> writeAll(List<T> all) throws IOException {
        for (T each : all) {
            write(each);
        }
        return this;
    }
}
