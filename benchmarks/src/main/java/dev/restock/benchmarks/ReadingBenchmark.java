package dev.restock.benchmarks;

import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Reads a file of sales and sums it by item and week, with Restock and with DuckDB. Each reads once, in a Java of its own. */
public final class ReadingBenchmark {
    private static final List<String> READERS = List.of("restock", "duckdb");

    private ReadingBenchmark() {}

    static void run(Path checkout, int items, int runs) throws IOException, InterruptedException {
        Path folder = Launch.folderIn(checkout);
        InputGenerator.sales(folder.resolve("sales.csv"), items);
        double[][] seconds = new double[READERS.size()][runs];
        String[] units = new String[READERS.size()];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < READERS.size(); i++) {
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                new Launch(
                                List.of(
                                        java,
                                        "-XX:+UseParallelGC",
                                        "-Xmx1g",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        ReadingBenchmark.class.getName(),
                                        READERS.get(i)),
                                "")
                        .seconds(folder);
                List<String> figures = Files.readAllLines(folder.resolve("read.txt"));
                seconds[i][run] = Double.parseDouble(figures.get(0));
                units[i] = figures.get(1);
            }
        }
        if (!units[0].equals(units[1])) {
            throw new IOException("The two readers differ in the units sold: " + Arrays.toString(units));
        }
        double own = new Median().evaluate(seconds[0]);
        double other = new Median().evaluate(seconds[1]);
        System.out.printf(
                Locale.ROOT,
                "%nRestock reads and sums %,d items in %.2f seconds, and DuckDB in %.2f: %.2f times as long.%n",
                items,
                own,
                other,
                own / other);
    }

    /** Reads with the reader that the argument names, and writes the seconds and the units. Starting DuckDB is not timed. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Files.writeString(Path.of("read.txt"), arguments[0].equals("duckdb") ? withDuckDb() : withRestock());
    }

    private static String withRestock() {
        long start = System.nanoTime();
        HistoryFile file = HistoryFile.read(Source.of(Path.of("sales.csv")), ReadOptions.DEFAULT);
        double seconds = (System.nanoTime() - start) / 1e9;
        return seconds + "\n"
                + (long) file.history().items().stream()
                        .flatMapToDouble(item -> Arrays.stream(item.known()))
                        .sum();
    }

    private static String withDuckDb() throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            long start = System.nanoTime();
            statement.execute(
                    "CREATE TABLE weeks AS SELECT item, date_trunc('week', date) AS week, sum(quantity) AS units FROM read_csv('sales.csv') GROUP BY ALL");
            double seconds = (System.nanoTime() - start) / 1e9;
            try (ResultSet total = statement.executeQuery("SELECT sum(units) FROM weeks")) {
                total.next();
                return seconds + "\n" + total.getLong(1);
            }
        }
    }
}
