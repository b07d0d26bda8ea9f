package dev.restock.io.read;

import static dev.restock.io.read.Inputs.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, read without a flag. The figures are those that their publishers give. */
class SharedDataTest {
    private static HistoryFile shared(String name) {
        Path file = Path.of("../../shared/data", name);
        assumeTrue(Files.exists(file), "the public sales histories are not beside this checkout");
        return HistoryFile.read(Source.of(file), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "carparts.csv, 2674, 51, MONTH",
        "hospital.csv, 767, 84, MONTH",
        "jewelry.csv, 314, 124, WEEK",
        "uci-weekly.csv, 811, 52, WEEK"
    })
    void wideFilesKeepEveryPeriod(String name, int items, int periods, Period period) {
        HistoryFile file = shared(name);
        assertThat(file.history().items()).hasSize(items);
        assertThat(file.history().length()).isEqualTo(periods);
        assertThat(file.history().period()).isEqualTo(period);
        assertThat(file.errors()).isEmpty();
    }

    @Test
    void invoiceLinesBecomeTheWeeksOfTheWeeklyFile() {
        HistoryFile lines = shared("online-retail.csv.gz");
        HistoryFile weekly = shared("online-retail-weekly.csv");
        assertThat(lines.history().labels()).isEqualTo(weekly.history().labels());
        assertThat(weekly.history().items().get(0).known()).hasSize(51);
        assertThat(lines.history().items().get(0).key()).isEqualTo(ItemKey.of("85123A"));
        assertThat(lines.history().items().get(0).description()).isEqualTo("WHITE HANGING HEART T-LIGHT HOLDER");
        assertThat(summary(lines)).contains("541,909 lines", "'POST'");
        assertThat(lines.errors()).isEmpty();
    }
}
