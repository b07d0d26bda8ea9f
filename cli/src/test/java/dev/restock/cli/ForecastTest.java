package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final String SALES = "examples/shop/sales.csv";

    @Test
    void aForecastNeedsNoFieldAndStartsWithThePeriodThatHoldsToday() {
        Run run = Run.of("forecast " + SALES + " --today 2025-06-11 --horizon 2 --format csv");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("item,location,period,mean,sd,low,high");
        assertThat(run.column("period")).containsOnly("2025-06-09", "2025-06-16");
        assertThat(run.number("mean")).isStrictlyBetween(run.number("low"), run.number("high"));
    }

    @ParameterizedTest
    @CsvSource({"csv, 3", "xlsx, 14"})
    void aForecastThatIsFedBackLeavesThePlanAsItWas(String extension, int leadTime, @TempDir Path folder) {
        Path file = folder.resolve("forecast." + extension);
        String inputs = SALES + " --lead-time-days " + leadTime;
        Run.of("forecast " + inputs + " --output", file);
        Run fed = Run.of("plan " + inputs + " --format csv --forecast", file);
        assertThat(fed.err()).contains("forecast rows");
        assertThat(fed.out())
                .isEqualTo(Run.of("plan " + inputs + " --format csv").out());
    }

    @Test
    void aCycleOfKitsEndsTheRun() {
        Run run = Run.withInput(
                "kit,item,quantity\nCOF-101,COF-102,1\ncof-102,cof-101,1\n", "forecast " + SALES + " --kits -");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cycle: 'COF-101' contains 'COF-102', 'COF-102' contains 'COF-101'");
    }
}
