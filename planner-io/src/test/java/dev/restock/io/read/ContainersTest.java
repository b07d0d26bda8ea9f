package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.assertTotals;
import static dev.restock.io.read.Inputs.daily;
import static dev.restock.io.read.Inputs.gzip;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.resource;
import static dev.restock.io.read.Inputs.source;
import static dev.restock.io.read.Inputs.summary;
import static dev.restock.io.read.Inputs.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Archives, and workbooks of each format. */
class ContainersTest {
    private static final String ODS_ROWS = """
            <t:table-row><t:table-cell><x:p>SKU</x:p></t:table-cell><t:table-cell t:number-columns-repeated="2"/>
              <t:table-cell><x:p>Date</x:p></t:table-cell><t:table-cell><x:p>Qty</x:p></t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="2">
              <t:table-cell o:value-type="float" o:value="12345"><x:p>001-2345</x:p></t:table-cell>
              <t:covered-table-cell t:number-columns-repeated="2"/>
              <t:table-cell o:value-type="date" o:date-value="2024-02-01T10:00:00"><x:p>01.02.24</x:p></t:table-cell>
              <t:table-cell o:value-type="float" o:value="1.25"><o:annotation><x:p>7</x:p></o:annotation><x:p>1,3</x:p></t:table-cell>
              <t:table-cell t:number-columns-repeated="16379"/></t:table-row>
            <t:table-row t:number-rows-repeated="1048573"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            """;

    private static String odsContent(String rows) {
        return """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                 xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
                <o:body><o:spreadsheet><t:table t:name="Cover"><t:table-row><t:table-cell><x:p>Hello</x:p></t:table-cell></t:table-row></t:table>
                <t:table t:name="Sales">%s</t:table></o:spreadsheet></o:body></o:document-content>
                """.formatted(rows);
    }

    private static byte[] ods(String rows) throws IOException {
        return zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", odsContent(rows));
    }

    private static byte[] xls(String... sheets) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            CellStyle code = book.createCellStyle();
            code.setDataFormat(book.createDataFormat().getFormat("000\\-0000"));
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Hello");
            for (String name : sheets) {
                Sheet sheet = book.createSheet(name);
                var header = sheet.createRow(1);
                List<String> names = List.of("SKU", "Date", "Qty");
                names.forEach(
                        heading -> header.createCell(names.indexOf(heading)).setCellValue(heading));
                var row = sheet.createRow(2);
                row.createCell(0).setCellValue(12345);
                row.getCell(0).setCellStyle(code);
                row.createCell(1).setCellValue(LocalDate.of(2024, 2, book.getNumberOfSheets()));
                row.getCell(1).setCellStyle(date);
                row.createCell(2).setCellFormula("5/2");
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static HistoryFile readBytes(byte[] bytes) {
        return HistoryFile.read(source(bytes), ReadOptions.DEFAULT);
    }

    @Test
    void everyFormatGivesTheCodeAsShownAndTheNumberAsStored() throws IOException {
        assertThat(assertTotals(readBytes(ods(ODS_ROWS)), "001-2345=2.5")
                        .history()
                        .labels())
                .containsExactly("2024-02-01");
        assertThat(assertTotals(readBytes(xls("Sales")), "001-2345=2.5")
                        .history()
                        .labels())
                .containsExactly("2024-02-02");
        assertTotals(
                readBytes(resource("files/formatted-codes.xlsx")),
                "00007=33, 001-2345=33, 1234567890123456=33, P0045=33");
    }

    @Test
    void validFilesThatAreSeldomSeenAreRead() throws IOException {
        assertTotals(readBytes(resource("files/iso-date-cells.xlsx")), "A=33");
        assertTotals(readBytes(resource("files/multi-line-address.csv")), "A=6");
    }

    @Test
    void aFormulaWithoutAValueNamesItsCell() throws IOException {
        ItemFields items =
                ItemFields.read(source(resource("files/uncalculated-formulas.xlsx")), ReadOptions.DEFAULT, Fields.ALL);
        assertRefused(() -> items.valuesOf(ItemKey.of("COF-101")), "line 2, lead_time_days", "cell B2", "=8*7");
        String rows = ODS_ROWS.replaceFirst(
                "o:value-type=\"float\" o:value=\"1.25\">.*</t:table-cell>", "t:formula=\"of:=1+1\"/>");
        assertThat(readBytes(ods(rows)).errors().get(ItemKey.of("001-2345"))).contains("cell E2", "=1+1");
    }

    @Test
    void anArchiveOrAllSheetsAreSeveralTables() throws IOException {
        byte[] archive = zip(
                "README.txt",
                "Hello",
                "__MACOSX/._a.csv",
                "x",
                "a.csv",
                "sku,date,qty\n001-2345,2024-02-05,10\n",
                "empty.csv",
                "sku,date,qty\n",
                "more/b.xls",
                xls("Sales"),
                "more/c.ods",
                ods(ODS_ROWS));
        assertThat(summary(assertTotals(readBytes(archive), "001-2345=15"))).contains("3 tables in standard input");
        assertTotals(
                HistoryFile.read(
                        source(xls("North", "South")), options().sheet("all").build()),
                "001-2345=5");
        assertRefused(() -> ItemFields.read(source(archive), ReadOptions.DEFAULT, Fields.ALL), "holds several tables");
        assertRefused(() -> readBytes(zip("inner.zip", archive)), "inner.zip", "archive within an archive");
    }

    @Test
    void theLimitsHoldThroughEveryLayer() throws IOException {
        String blanks = "sku,date,qty\nA,2024-01-01,1\n" + (" ".repeat(1 << 16) + "\n").repeat(400);
        byte[] packed = gzip(blanks.getBytes(UTF_8));
        assertRefused(() -> readBytes(zip("a.csv", blanks, "b.csv.gz", packed, "c.csv.gz", packed)), "200 times");
        assertRefused(
                () -> readBytes(ods(ODS_ROWS.replace("rows-repeated=\"2\"", "rows-repeated=\"2000000000\""))), "limit");
        assertRefused(
                () -> readBytes(ods(ODS_ROWS.replace("columns-repeated=\"2\"", "columns-repeated=\"2000000000\""))),
                "not a sound");
        Object[] many = IntStream.range(0, 2 * (Limits.TABLES + 1))
                .mapToObj(i -> i + ".csv")
                .toArray();
        assertRefused(() -> readBytes(zip(many)), "1,000 tables");
    }

    @Test
    void anEntityIsNeverExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "ELSEWHERE");
        String content = "<!DOCTYPE o [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>"
                + odsContent(ODS_ROWS.replace("001-2345", "&e;"));
        assertRefused(() -> readBytes(zip("content.xml", content)), "not a sound");
    }

    private static final List<byte[]> SOUND = new ArrayList<>();

    @Property(seed = "6", tries = 300)
    void aDamagedFileIsReadOrRefused(@ForAll @IntRange(max = 4) int kind, @ForAll long seed) throws IOException {
        if (SOUND.isEmpty()) {
            SOUND.addAll(List.of(
                    xls("Sales"),
                    zip("a.csv", daily("2024-01-01", "2024-01-09"), "b.csv", daily("2024-01-05", "2024-01-19")),
                    resource("files/iso-date-cells.xlsx"),
                    resource("exports/quickbooks-desktop-grouped.csv"),
                    odsContent(ODS_ROWS).getBytes(UTF_8)));
        }
        Random random = new Random(seed);
        byte[] bytes = SOUND.get(kind).clone();
        for (int changes = random.nextInt(6); changes >= 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        bytes = random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        try {
            assertThat(readBytes(kind == 4 ? zip("content.xml", bytes) : bytes)
                            .history()
                            .labels())
                    .isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("standard input");
        }
    }

    @Property(seed = "7", tries = 600)
    void anyMixOfKnownColumnsIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> headings = new ArrayList<>(List.of(
                "SKU",
                "Product",
                "Size",
                "Order",
                "Status",
                "Type",
                "From",
                "To",
                "Qty In",
                "UoM",
                "Promotion",
                "OOS",
                "Amount",
                "Material",
                "MvT",
                "Location",
                "Name",
                "Cancelled",
                "Year",
                "Ref"));
        List<String> cells = List.of(
                "",
                "",
                "",
                "A",
                "[B] b",
                "1",
                "0",
                "-2",
                "1,5",
                "601",
                "Total",
                "Refund",
                "void",
                "Sale",
                "Customers",
                "Dozens",
                "yes",
                "Pack of 0");
        Collections.shuffle(headings, random);
        List<String> chosen = headings.subList(0, 1 + random.nextInt(6));
        StringBuilder text = new StringBuilder(String.join(";", chosen) + ";Date;Qty\n");
        for (int line = random.nextInt(12); line >= 0; line--) {
            chosen.forEach(heading ->
                    text.append(cells.get(random.nextInt(cells.size()))).append(';'));
            text.append(random.nextInt(4) == 0 ? "" : LocalDate.of(2024, 1, 1).plusDays(random.nextInt(150)))
                    .append(';');
            text.append(cells.get(random.nextInt(9))).append('\n');
        }
        Source once = source(text.toString());
        try {
            Source source = random.nextBoolean() ? once : Source.joining(List.of(once, source(text.toString())));
            assertThat(HistoryFile.read(
                                    source,
                                    options()
                                            .today(random.nextBoolean() ? null : "2024-04-10")
                                            .build())
                            .history()
                            .labels())
                    .isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageMatching("(?s)(standard input|2 tables|2 files).*");
        }
    }
}
