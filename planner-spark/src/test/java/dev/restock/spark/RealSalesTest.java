package dev.restock.spark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public histories give the command line's results, however they are split. */
class RealSalesTest {
    private static final Path DATA = Path.of("../../shared/data").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            plan vn2.csv --items vn2-items.csv --lead-time-days 14                  ; 1 2 31
            plan carparts.csv --lead-time-days 30                                        ; 3
            plan hospital.csv --lead-time-days 30 --unit-cost 2 --stock-budget 600000    ; 4
            plan uci-weekly.csv --lead-time-days 7 --on-hand 20                          ; 5
            forecast jewelry.csv                                                         ; 3
            forecast juice.csv --horizon 3 --today 1992-06-01                            ; 4
            plan online-retail.csv.gz --lead-time-days 14                                ; 7
            plan online-retail-weekly.csv --items online-retail-weekly-items.csv --lead-time-days 14 --catalogue-fill-rate 0.95 ; 5
            """)
    void resultsEqualThoseOfOneMachine(String command, String partitions) throws Exception {
        assumeTrue(Files.isDirectory(DATA), "the public histories are not beside the checkout");
        try (Stream<Path> files = Files.list(DATA)) {
            for (Path file : files.toList()) {
                Files.createSymbolicLink(folder.resolve(file.getFileName()), file);
            }
        }
        new Jobs(folder)
                .assertSame(
                        command,
                        Stream.of(partitions.split(" "))
                                .mapToInt(Integer::parseInt)
                                .toArray());
    }
}
