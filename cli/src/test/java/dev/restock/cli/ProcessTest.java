package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProcessTest {
    private static final String SOLVE =
            "solve --demand-sd 7 --lead-time-days 14 --order-cost 20 --holding-cost 2 --lost-sale-cost 9";

    @TempDir
    Path folder;

    private Path items(int rows) throws IOException {
        Path file = folder.resolve("items.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("item,annual_demand\n");
            for (int row = 0; row < rows; row++) {
                out.write("Tée-" + row + "," + (500 + row % 900) + "\n");
            }
        }
        return file;
    }

    @Test
    void aTableStreamsThroughAHeapSmallerThanItsResults() throws Exception {
        items(100_000);
        Run run = Forked.finish(Forked.restock(folder, "-Xmx20m", SOLVE + " items.csv --threads 2 -o out.csv")
                .start());
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.size(folder.resolve("out.csv"))).isGreaterThan(20L << 20);
        try (Stream<String> lines = Files.lines(folder.resolve("out.csv"))) {
            assertThat(lines.skip(100_000)).singleElement().asString().startsWith("Tée-99999,,ok,");
        }
    }

    @Test
    void runningOutOfMemoryGivesAdvice() throws Exception {
        try (Writer out = Files.newBufferedWriter(folder.resolve("sales.csv"))) {
            out.write("item,date,quantity\n");
            for (int row = 0; row < 400_000; row++) {
                out.write("item-" + row + ",2024-0" + (1 + row % 9) + "-15,1\n");
            }
        }
        Run run = Forked.finish(Forked.restock(folder, "-Xmx16m", "plan sales.csv --lead-time-days 7 -o plan.csv")
                .start());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("out of memory", "JAVA_OPTS=-Xmx");
        assertThat(folder.toFile().list()).containsExactly("sales.csv");
    }

    @Test
    void outputIsTheSameInAnotherLocaleAndCharset() throws Exception {
        Path items = items(3);
        String turkish = "-Duser.language=tr -Duser.country=TR -Dfile.encoding=US-ASCII";
        Run run = Forked.finish(Forked.restock(folder, turkish, SOLVE + " items.csv --method OPTIMAL")
                .start());
        assertThat(run.out()).contains("Tée-2");
        assertThat(run).isEqualTo(Run.of(SOLVE + " --method OPTIMAL", items));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process there is ended without a signal")
    void anInterruptLeavesTheOldFileAndNothingElse() throws Exception {
        byte[] rows = Files.readAllBytes(items(60_000));
        Path old = Files.writeString(folder.resolve("out.csv"), "old");
        Process process =
                Forked.restock(folder, "-Xmx64m", SOLVE + " - -o out.csv").start();
        try (OutputStream in = process.getOutputStream()) {
            // More than a pipe holds: once this returns, the run is under way and waits for the rest.
            in.write(rows);
            in.flush();
            assertThat(folder.toFile().list()).hasSize(3);
            process.toHandle().destroy();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("items.csv", "out.csv");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        items(30_000);
        Process process = Forked.restock(folder, "-Xmx64m", SOLVE + " items.csv --format csv")
                .start();
        assertThat(process.getInputStream().readNBytes(5))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("item,");
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
