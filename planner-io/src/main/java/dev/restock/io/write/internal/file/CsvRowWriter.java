package dev.restock.io.write.internal.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.restock.io.write.internal.text.FormulaGuard;
import dev.restock.io.write.internal.text.FullPrecision;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes every column at full precision as separated values. */
public final class CsvRowWriter<T> implements RowWriter<T> {
    private final CsvWriter csv;
    private final List<Column<T>> columns;
    private final String[] cells;

    public CsvRowWriter(OutputStream out, List<Column<T>> columns, char separator) {
        this.csv = writer(out, separator);
        this.columns = columns;
        this.cells = new String[columns.size()];
        csv.writeRecord(columns.stream().map(Column::name).toList());
    }

    public static CsvWriter writer(OutputStream out, char separator) {
        return CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
    }

    @Override
    public void write(T row) {
        for (int i = 0; i < cells.length; i++) {
            Object value = columns.get(i).cell(row);
            if (value instanceof Number number) {
                cells[i] = FullPrecision.of(number.doubleValue());
            } else {
                cells[i] = value == null ? "" : FormulaGuard.guard(value.toString());
            }
        }
        csv.writeRecord(cells);
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        csv.flush();
    }
}
