package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.demand;
import static dev.restock.io.read.Inputs.gzip;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.source;
import static dev.restock.io.read.Inputs.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.history.ItemHistory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same sales, as different programs and people save them. */
class ResavedFilesTest {
    private static final String CLEAN =
            "item,date,quantity\nCafé,2024-01-13,1200\n007,2024-01-13,2.5\nCafé,2024-01-14,3\n007,2024-01-14,-1\n";

    private static void assertClean(HistoryFile file) {
        assertThat(file.history().labels()).containsExactly("2024-01-13", "2024-01-14");
        assertThat(file.history().items()).extracting(item -> item.key().item()).containsExactly("Café", "007");
        assertThat(demand(file, 0)).containsExactly(1200, 3);
        assertThat(demand(file, 1)).containsExactly(1.5, 0);
        assertThat(file.errors()).isEmpty();
        assertThat(file.lostLines()).isFalse();
    }

    static Stream<String> forms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                "sep=;\n" + semicolons,
                semicolons.replace("2.5", "2,5").replace("1200", "1.200"),
                semicolons.replace("2.5", "2,5").replace("1200", "1\u202F200,0"),
                "Sales, by item\nPrinted 1 May, 2024\n\n" + semicolons.replace(".5", ",5"),
                CLEAN.replace("1200", "\"1,200\"").replace("-1\n", "(1)\n"),
                CLEAN.replace("1200", "1200 pcs").replace("-1\n", "1-\n"),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace(",", ", "),
                CLEAN.replace("\n", ",\n") + ",,,\n",
                CLEAN.replace("item,date,quantity", "Stock Code , INVOICE_DATE,Qty (pcs)"),
                CLEAN.replace("item,date,quantity", "Ding,Wann,Wieviel"),
                CLEAN.replace("quantity\n", "quantity\n,,pcs\n"),
                CLEAN.replace("1200\n", "1200\n \n\nitem,date,quantity\n"),
                "Report,Sales\nDate,2024-02-01\n" + CLEAN + "Total,,1204.5\nPrinted by Ann\n",
                "Product,Sale,\n" + CLEAN,
                CLEAN + "Café Total,,1203\nTotal for 007,,1.5\n",
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("007", "=\"007\""),
                CLEAN.replaceFirst("é", "e\u0301"),
                CLEAN.replaceFirst("Café", "\033[32mCafé\033[0m"),
                CLEAN.replaceAll("2024-01-(..)", "$1/01/2024"),
                CLEAN.replaceAll("2024-01-(..)", "1/$1/24 9:05 PM"),
                CLEAN.replaceAll("2024-01-(..)", "2024-01-$1T23:59:59-05:00"),
                CLEAN.replace("2024-01-13", "45304.75").replace("2024-01-14", "45305"),
                CLEAN.replace("date", "year,month,day").replace("2024-01-", "2024,1,"),
                "item,2024-01-13,2024-01-14,Total\nCafé,1200,3,1203\n007,2.5,-1,1.5\nTotal,1202.5,2,1204.5\n",
                "2024-01-14,2024-01-13,SKU\n3,1200,Café\n-1,2.5,007\n",
                ",2024-01-13,2024-01-14\nCafé,1200,3\n007,2.5,-1\n",
                "date,Café,007,Total\n2024-01-13,1200,2.5,1202.5\n2024-01-14,3,-1,2\n",
                "item,Café,007\n2024-01-13,1200,2.5\n2024-01-14,3,-1\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheSameHistory(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingsAreDetected(String encoding) {
        assertClean(HistoryFile.read(source(CLEAN.getBytes(Charset.forName(encoding))), ReadOptions.DEFAULT));
    }

    @Test
    void anotherScriptNeedsItsCodePage() {
        byte[] bytes = CLEAN.replace("Café", "Гайка").getBytes(Charset.forName("windows-1251"));
        assertRefused(() -> HistoryFile.read(source(bytes), ReadOptions.DEFAULT), "not UTF-8", "--encoding");
        assertRefused(
                () -> HistoryFile.read(
                        source(bytes), options().encoding("utf-8").build()),
                "--encoding");
        HistoryFile file =
                HistoryFile.read(source(bytes), options().encoding("cp1251").build());
        assertThat(file.history().items().get(0).key().item()).isEqualTo("Гайка");
    }

    @Test
    void everyMemberOfAJoinedGzipIsReadAndCounted() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip(CLEAN.substring(0, 30).getBytes(UTF_8)));
        joined.write(gzip(CLEAN.substring(30).getBytes(UTF_8)));
        AtomicLong progress = new AtomicLong();
        assertClean(HistoryFile.read(
                source(joined.toByteArray()), options().progress(progress::set).build()));
        assertThat(progress).hasValue(joined.size());
    }

    @Test
    void whatIsAmbiguousNamesItsFlag() {
        String dates = "item,date,qty\nA,01/02/2024,1\nA,02/02/2024,2\n";
        assertRefused(() -> read(dates), "line 2", "'01/02/2024'", "--date-order");
        assertThat(read(dates, options().dateOrder("dmy")).history().labels())
                .containsExactly("2024-02-01", "2024-02-02");
        assertRefused(
                () -> read("item,date,qty\nA,13/02/2024,1\nA,02/14/2024,2\n"), "line 3", "line 2", "--date-order");

        String numbers = "item;date;qty\nA;2024-01-01;1,234\n";
        assertRefused(() -> read(numbers), "line 2, qty", "--decimal-mark");
        assertThat(demand(read(numbers, options().decimalMark("point")), 0)).containsExactly(1234);
        assertThat(demand(read(numbers, options().decimalMark("comma")), 0)).containsExactly(1.234);

        String columns = "item,Invoice Date,Ship Date,qty\nA,2024-01-01,2024-01-05,1\n";
        assertRefused(() -> read(columns), "'Invoice Date', 'Ship Date'", "--date-column");
        assertThat(read(columns, options().dateColumn("ship_date")).history().labels())
                .containsExactly("2024-01-05");
        assertRefused(() -> read(columns, options().dateColumn("Shp Date")), "Did you mean 'Ship Date'?");
        assertRefused(() -> read("ref,date,qty\n17,2024-01-01,1\n18,2024-01-01,1\n"), "--item-column");
        assertRefused(() -> read("item,date,amount\nA,2024-01-01,9.99\n"), "--quantity-column");
    }

    @Test
    void aPriceOrALateLineSettlesADoubt() {
        assertThat(demand(read("item;date;qty;price\nA;2024-01-01;1.234;9,99\n"), 0))
                .containsExactly(1234);
        HistoryFile file = read("item;date;qty\n" + "A;12/01/2024;1,000\n".repeat(2000) + "A;13/01/2024;0,5\n");
        assertThat(file.history().labels()).containsExactly("2024-01-12", "2024-01-13");
        assertThat(demand(file, 0)).containsExactly(2000, 0.5);
    }

    @Test
    void anItemNamedLikeAColumnIsNoHeader() {
        assertThat(read("Thing,2021,2022\nPart,1,2\nB,3,4\n").history().labels())
                .containsExactly("2021", "2022");
    }

    @Test
    void aTransposedFileMayHaveAColumnOfRemarks() {
        HistoryFile file = read("date,A,B,C,remark\n2024-01,1,2,3,fair\n2024-02,4,5,6,rain\n");
        assertThat(file.history().items()).extracting(item -> item.key().item()).containsExactly("A", "B", "C");
        assertThat(summary(file)).contains("'remark'");
    }

    @Test
    void fullWidthCharactersAreTheOrdinaryOnes() {
        assertThat(demand(read("item,week,qty\nA1,1,2\nＡ１,1,１．５\n"), 0)).containsExactly(3.5);
    }

    @Test
    void anUnclosedQuoteDoesNotSwallowLines() {
        assertRefused(
                () -> read("item,date,qty\nA,2024-01-01,1\n\"B,2024-01-01,1\nC,2024-01-02,1\n"), "line 3", "quote");
        HistoryFile file =
                read("item,name,date,qty\nA,\"two, or\nthree\nlines\",2024-01-01,1\nB,12\" nail,2024-01-01,2\n");
        assertThat(file.history().items())
                .extracting(ItemHistory::description)
                .containsExactly("two, or three lines", "12\" nail");
    }
}
