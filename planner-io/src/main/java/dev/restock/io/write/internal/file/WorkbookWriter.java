package dev.restock.io.write.internal.file;

import dev.restock.api.InputException;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.io.write.table.Provenance;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook: the results under a frozen header, and a second sheet that says what made them. */
public final class WorkbookWriter<T> implements RowWriter<T> {
    private static final int ROWS_HELD = 1000;
    private static final int LONGEST_CELL = 32_767;
    private static final int FAST_COMPRESSION = 3;

    private final Workbook workbook;
    private final Worksheet sheet;
    private final List<Column<T>> columns;
    private final Provenance provenance;
    private int rows = 1;
    private int rowsFormatted = 1;

    public WorkbookWriter(OutputStream out, List<Column<T>> columns, Provenance provenance) {
        this.columns = columns;
        this.provenance = provenance;
        workbook = new Workbook(out, "Restock", "1.0");
        workbook.setCompressionLevel(FAST_COMPRESSION);
        sheet = workbook.newWorksheet(provenance.command());
        for (int i = 0; i < columns.size(); i++) {
            Column<T> column = columns.get(i);
            text(sheet, 0, i, column.name());
            int least = column.type() == ColumnType.PROSE ? 60 : column.type() == ColumnType.NAME ? 36 : 14;
            sheet.width(i, Math.max(least, column.name().length() + 4));
        }
        sheet.range(0, 0, 0, columns.size() - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }

    @Override
    public void write(T row) throws IOException {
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
    private static void text(Worksheet target, int row, int column, String text) {
        target.inlineString(row, column, text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) : text);
    }

    private void formatNewRows() {
        for (int i = 0; i < columns.size() && rowsFormatted < rows; i++) {
            String pattern = switch (columns.get(i).type()) {
                case MONEY -> "#,##0.00";
                case SHARE -> "0.0%";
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

    @Override
    public void finish(List<String> summary) throws IOException {
        formatNewRows();
        sheet.setAutoFilter(0, 0, rows - 1, columns.size() - 1);
        sheet.finish();

        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("program", "restock " + provenance.version()));
        lines.add(List.of("command", provenance.command()));
        provenance.inputs().forEach(input -> lines.add(List.of("input", input)));
        provenance.settings().forEach((name, value) -> lines.add(List.of(name, value)));
        summary.forEach(sentence -> lines.add(List.of("summary", sentence)));
        Worksheet about = workbook.newWorksheet("about");
        about.width(0, 28);
        about.width(1, 120);
        for (int i = 0; i < lines.size(); i++) {
            text(about, i, 0, lines.get(i).get(0));
            text(about, i, 1, lines.get(i).get(1));
        }
        workbook.finish();
    }
}
