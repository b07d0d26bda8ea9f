package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.demand;
import static dev.restock.io.read.Inputs.gzip;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.source;
import static dev.restock.io.read.Inputs.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sales(Workbook workbook, String name, double quantity) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Sales report");
        sheet.value(2, 1, "SKU");
        sheet.value(2, 2, "Date");
        sheet.value(2, 3, "Qty");
        sheet.value(3, 1, 123);
        sheet.style(3, 1).format("00000").set();
        sheet.value(3, 2, LocalDate.of(2024, 2, 1));
        sheet.style(3, 2).format("dd/mm/yyyy").set();
        sheet.value(3, 3, quantity);
        return sheet;
    }

    @Test
    void cellsKeepTheirMeaningWhateverTheirFormat(@TempDir Path folder) throws IOException {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("Cover").value(0, 0, "Read me");
            sales(book, "Data", 1.234);
        });
        for (Source source :
                List.of(source(bytes), source(gzip(bytes)), Source.of(Files.write(folder.resolve("a.csv"), bytes)))) {
            HistoryFile file =
                    HistoryFile.read(source, options().decimalMark("comma").build());
            assertThat(file.history().items().get(0).key().item()).isEqualTo("00123");
            assertThat(file.history().labels()).containsExactly("2024-02-01");
            assertThat(demand(file, 0)).containsExactly(1.234);
            assertThat(summary(file)).contains("sheet 'Data'");
        }
    }

    @Test
    void twoLikelySheetsNeedTheFlag() throws IOException {
        byte[] bytes = workbook(book -> {
            sales(book, "North", 1);
            sales(book, "South", 2);
        });
        assertRefused(() -> HistoryFile.read(source(bytes), ReadOptions.DEFAULT), "'North', 'South'", "--sheet");
        assertRefused(
                () -> ItemFields.read(source(bytes), options().sheet("East").build(), Fields.ALL),
                "no sheet 'East'",
                "--items-sheet");
        assertThat(demand(
                        HistoryFile.read(source(bytes), options().sheet("south").build()), 0))
                .containsExactly(2);
    }

    @Test
    void aFormulaWithoutAValueIsNoBlank() throws IOException {
        byte[] bytes = workbook(book -> sales(book, "Data", 1).formula(3, 3, "1+1"));
        assertThat(HistoryFile.read(source(bytes), ReadOptions.DEFAULT).errors().get(ItemKey.of("00123")))
                .contains("line 4, Qty", "cell D4", "=1+1");
    }

    @Test
    void aPercentCellIsNotScaledTwice() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Items");
            sheet.value(0, 0, "Fill rate (%)");
            sheet.value(1, 0, 0.975);
            sheet.style(1, 0).format("0.0%").set();
            sheet.value(2, 0, 97.5);
        });
        try (ItemTable table = ItemTable.open(source(bytes), ReadOptions.DEFAULT, Fields.ALL)) {
            assertThat(table.next().values().get(Fields.FILL_RATE)).isEqualTo(0.975);
            assertThat(table.next().values().get(Fields.FILL_RATE)).isEqualTo(0.975);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "readme.txt, 1, holds no table",
        "content.xml, 1, not a sound",
        "[Content_Types].xml, 1, not a sound",
        "[Content_Types].xml, 3000000, longer than the limit"
    })
    void otherArchivesAreRefused(String entry, int length, String phrase) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write("x".repeat(length).getBytes(UTF_8));
        }
        assertRefused(() -> HistoryFile.read(source(bytes.toByteArray()), ReadOptions.DEFAULT), phrase);
    }
}
