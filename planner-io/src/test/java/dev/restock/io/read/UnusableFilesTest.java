package dev.restock.io.read;

import static dev.restock.io.read.Inputs.assertRefused;
import static dev.restock.io.read.Inputs.daily;
import static dev.restock.io.read.Inputs.gzip;
import static dev.restock.io.read.Inputs.options;
import static dev.restock.io.read.Inputs.read;
import static dev.restock.io.read.Inputs.source;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restock.io.read.internal.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusableFilesTest {
    private static void assertUnusable(Source source, String... phrases) {
        assertRefused(() -> HistoryFile.read(source, ReadOptions.DEFAULT), phrases);
    }

    @Test
    void eachSaysWhatItIs(@TempDir Path folder) throws IOException {
        assertUnusable(Source.of(folder), "is a folder");
        assertUnusable(Source.of(folder.resolve("none.csv")), "none.csv", "no such file");
        assertUnusable(source(""), "is empty");
        assertUnusable(source("item,date,qty\n"), "no rows");
        assertUnusable(source("A,2024-01-01,5\nB,2024-01-02,7\n"), "not a header");
        assertUnusable(source("item,date,qty\n,2024-01-01,5\n"), "line 2, item: is empty");
        assertUnusable(source("item,date,qty\nA,soon,5\n"), "line 2, date: 'soon'");
        assertUnusable(source("item date qty\nA 2024-01-01 5\n"), "--separator");
        assertUnusable(source("<html><table>"), "HTML");
        assertUnusable(source(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}), ".xls", "Save As");
        assertUnusable(source(new byte[4096]), "not text");
        byte[] packed = gzip(daily("2020-01-01", "2024-01-01").getBytes(UTF_8));
        assertUnusable(source(Arrays.copyOf(packed, packed.length / 2)), "cut short");
    }

    @Test
    void limitsAreEnforced() throws IOException {
        assertUnusable(
                source("item,date,qty\n" + "x".repeat(Limits.LINE_LENGTH + 1)), "line 2", "2,000,000 characters");
        assertUnusable(source("item,date,qty\n" + ("x".repeat(1000) + ",").repeat(2100)), "2,000,000 characters");
        assertUnusable(source(",".repeat(Limits.COLUMNS + 1)), "100,000 columns");
        assertUnusable(source("item,period,qty\nA,D1,1\nA,D30000,1\n"), "20,000 days");
        byte[] blank = gzip((" ".repeat(1 << 16) + "\n").repeat(16).getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int megabyte = 0; megabyte < 100; megabyte++) {
            bomb.write(blank);
        }
        assertUnusable(source(bomb.toByteArray()), "200 times");
    }

    @Test
    void aBadOptionNamesItsFlag() {
        assertRefused(() -> options().encoding("klingon"), "--encoding", "'klingon'");
        assertRefused(() -> options().separator(";;"), "--separator");
        assertRefused(() -> options().dateOrder("dym"), "--date-order", "dmy, mdy or ymd");
        assertRefused(() -> options().from("1/2/24"), "--from");
        assertRefused(() -> read(daily("2024-01-01", "2024-01-02"), options().where(List.of("quantity"))), "--where");
        assertRefused(() -> read("item,W1,W2\nA,1,2\n", options().outOfStockColumn("W2")), "does not apply");
    }
}
