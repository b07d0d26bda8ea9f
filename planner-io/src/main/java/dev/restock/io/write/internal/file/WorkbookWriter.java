package dev.restock.io.write.internal.file;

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

/** Writes a workbook: the results on the first sheet, and what made them on the last. */
public class WorkbookWriter<T> implements RowWriter<T> {

    static final String ABOUT = "about";

    static final String QUESTIONS = "open questions";
    private static final int FAST_COMPRESSION = 3;

    private final Workbook workbook;
    private final SheetWriter<T> results;
    private final Provenance provenance;

    public WorkbookWriter(OutputStream out, List<Column<T>> columns, Provenance provenance) {

        this.provenance = provenance;

        workbook = new Workbook(out, "Restock", "1.0");
        workbook.setCompressionLevel(FAST_COMPRESSION);
        results = new SheetWriter<>(workbook.newWorksheet(provenance.command()), columns);
    }

    @Override
    public void write(T row) throws IOException {
        results.write(row);
    }

    /** Adds sheets between the first and the last. */
    void addSheets(Workbook book) throws IOException {}

    @Override
    public void finish(List<String> summary) throws IOException {
        results.finish();
        if (!provenance.questions().isEmpty()) {
            Worksheet sheet = workbook.newWorksheet(QUESTIONS);
            sheet.setTabColor("FFC000");
            Column<String> column = Column.main("question", "question", ColumnType.PROSE, question -> question);
            new SheetWriter<>(sheet, List.of(column))
                    .writeAll(provenance.questions())
                    .finish();
        }
        addSheets(workbook);

        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("program", "restock " + provenance.version()));
        lines.add(List.of("command", provenance.command()));
        provenance.inputs().forEach(input -> lines.add(List.of("input", input)));
        provenance.settings().forEach((name, value) -> lines.add(List.of(name, value)));
        summary.forEach(sentence -> lines.add(List.of("summary", sentence)));
        Worksheet about = workbook.newWorksheet(ABOUT);
        about.width(0, 28);
        about.width(1, 120);
        for (int i = 0; i < lines.size(); i++) {
            SheetWriter.text(about, i, 0, lines.get(i).get(0));
            SheetWriter.text(about, i, 1, lines.get(i).get(1));
        }
        workbook.finish();
    }
}
