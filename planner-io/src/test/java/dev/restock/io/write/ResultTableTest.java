package dev.restock.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.restock.io.read.ItemTable;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.write.internal.text.FullPrecision;
import dev.restock.io.write.table.ColumnType;
import dev.restock.io.write.table.Format;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTableTest {
    private static final String HEADER = "item,location,status,order_quantity,reorder_point,safety_stock,safety_factor,"
            + "lead_time_days,expedite,backorder_discount,expected_backorder_rate,expected_fill_rate,"
            + "expected_stockout_probability,average_stock,annual_cost,cost_ordering,cost_crashing,cost_holding,"
            + "cost_defective_holding,cost_inspection,cost_lost_sales,cost_backorders,cost_purchase,order_now,"
            + "demand_model,demand_mean,demand_sd,optimal_cost,saving,note";

    @Test
    void csvHasEveryColumnAtFullPrecision() throws IOException {
        assertThat(SampleResults.text(
                        Format.CSV, SampleResults.result("007"), Result.error(ItemKey.of("B"), "No, \"never\".")))
                .isEqualTo(HEADER + "\n"
                        + "007,,ok,120,-3,-2.5,0.30000000000000004,21,transit by 14 days; customs by 1 day,,1,0.975,0.2,"
                        + "60,12000127.5,1,2,4,8,16,32,64,12000000.5,,gamma,10,3,,,\n"
                        + "B,,error" + ",".repeat(27) + "\"No, \"\"never\"\".\"\n");
    }

    @Property(seed = "1")
    void everyNumberReadsBackAsItself(@ForAll long bits, @ForAll double ordinary) {
        for (double value : new double[] {Double.longBitsToDouble(bits), ordinary, ordinary / 1e9}) {
            if (Double.isFinite(value)) {
                assertThat(Double.parseDouble(FullPrecision.of(value))).isEqualTo(value + 0.0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+49 30", "-A1", "@SUM(A1)", "=cmd|' /C calc'!A0"})
    void aFormulaStaysTextAndIsReadBackUnchanged(String code) throws IOException {
        String csv = SampleResults.text(Format.CSV, SampleResults.result(code));
        NamedCsvRecord row =
                CsvReader.builder().ofNamedCsvRecord(csv).iterator().next();
        assertThat(row.getField("item")).isEqualTo("'" + code);

        Source written = Source.standardInput(new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)));
        try (ItemTable table = ItemTable.open(written, ReadOptions.DEFAULT, Fields.ALL)) {
            assertThat(table.next().key().item()).isEqualTo(code);
        }
    }

    @Test
    void jsonHasTheNamesOfCsvAndSaysWhatMadeIt() throws IOException {
        JsonNode json = new ObjectMapper().readTree(SampleResults.bytes(Format.JSON, SampleResults.result("=1+1")));
        assertThat(json.get("format_version").intValue()).isEqualTo(1);
        assertThat(json.get("version").textValue()).isEqualTo("1.2.3");
        assertThat(json.at("/settings/order_cost").textValue()).isEqualTo("200");
        assertThat(json.at("/summary/0").textValue()).isEqualTo("Solved.");
        JsonNode row = json.at("/results/0");
        assertThat(row.fieldNames()).toIterable().containsExactly(HEADER.split(",", -1));
        assertThat(row.get("item").textValue()).isEqualTo("=1+1");
        assertThat(row.get("safety_factor").doubleValue()).isEqualTo(0.30000000000000004);
        assertThat(row.get("order_now").isNull()).isTrue();
    }

    @Test
    void aWorkbookHasNumbersTextAndAFrozenHeader() throws IOException {
        Result[] results = IntStream.range(0, 2500)
                .mapToObj(i -> SampleResults.result(i == 0 ? "=1+1" : i == 1 ? "<a>&\u0007" : "00" + i))
                .toArray(Result[]::new);
        byte[] bytes = SampleResults.bytes(Format.XLSX, results);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows).hasSize(2501);
            assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCellText(0)).isEqualTo("=1+1");
            assertThat(rows.get(2).getCellText(0)).startsWith("<a>&");
            assertThat(rows.get(2500).getCellText(0)).isEqualTo("002499");
            assertThat(rows.get(2500).getCell(11).asNumber()).isEqualByComparingTo("0.975");
            assertThat(workbook.findSheet("about").orElseThrow().read().get(0).getCellText(1))
                    .isEqualTo("restock 1.2.3");
        }
        assertThat(firstSheetXml(bytes))
                .contains("state=\"frozen\"", "ySplit=\"1\"")
                .doesNotContain("<f>");
    }

    private static String firstSheetXml(byte[] workbook) throws IOException {
        try (ZipArchiveInputStream zip = new ZipArchiveInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith("sheet1.xml")) {
                    return new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                }
            }
        }
        return "";
    }

    @Test
    void theTerminalTableAlignsWideTextAndDropsControlCharacters() throws IOException {
        String table = SampleResults.text(
                Format.TABLE,
                SampleResults.result("緑茶"),
                SampleResults.result("a\u001b[2J\nb"),
                SampleResults.result("x".repeat(99) + "-END"));
        assertThat(table.lines().skip(3))
                .satisfiesExactly(
                        wide -> assertThat(wide).startsWith("緑茶" + " ".repeat(34) + "ok "),
                        control -> assertThat(control).startsWith("a?[2J b" + " ".repeat(31) + "ok "),
                        cut -> assertThat(cut).startsWith("x".repeat(22) + "..." + "x".repeat(7) + "-END  ok "));
        assertThat(table).contains("97.5%", "12000127.50").doesNotContain("Location", "Note");
    }

    @ParameterizedTest
    @CsvSource({
        "QUANTITY, 120, 120",
        "QUANTITY, 73.3249, 73.32",
        "QUANTITY, 0.00456, 0.0046",
        "QUANTITY, -1e-9, 0",
        "QUANTITY, 12345.6, 12346",
        "MONEY, 4513.274, 4513.27",
        "MONEY, 0.004, 0.004",
        "SHARE, 0.95, 95.0%",
        "SHARE, 0.99999, >99.9%",
        "SHARE, 1, 100.0%",
        "NUMBER, 0.535991, 0.53599",
        "NUMBER, NaN, ''"
    })
    void figuresAreRoundedForPeople(ColumnType type, double value, String shown) {
        assertThat(type.show(value)).isEqualTo(shown);
    }
}
