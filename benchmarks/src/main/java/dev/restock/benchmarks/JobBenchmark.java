package dev.restock.benchmarks;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times whole commands through the launcher, beside the release or another job, and prints a Markdown table. */
final class JobBenchmark {

    private static final String ROW = "| %s | %.2f | %s | %.2f | %.2f times %s |%n";
    private static final String WHOLESALER = "online-retail-weekly.csv";
    private static final String HEAP = "-Xmx1g";
    static final String PLAIN = "plan sales.csv --lead-time-days 14";
    private static final String WITH_COSTS = " --order-cost 20 --holding-rate 25% --stockout-probability 0.1";
    static final String ORDER =
            "order sales.csv --items stock.csv --open-orders open.csv --suppliers suppliers.csv -o out.csv"
                    + WITH_COSTS;

    /** A job of a second or two is run this many times as often as a long one. */
    private static final int SHORT_JOB_FACTOR = 3;

    private final Path checkout;
    private final Path release;
    private final Path folder;
    private final int items;
    private final int runs;
    private final int shortRuns;

    JobBenchmark(Path checkout, Path release, int items, int runs) throws IOException, InterruptedException {
        this.checkout = checkout;
        this.release = release;
        this.folder = Launch.folderIn(checkout);
        this.items = items;
        this.runs = runs;
        this.shortRuns = runs == 1 ? 1 : SHORT_JOB_FACTOR * runs;
        current("--version", "").seconds(folder); // lets the launcher build
        System.out.println("\n| Job | Seconds | Against | Seconds | Ratio |\n| --- | --- | --- | --- | --- |");
    }

    void all() throws IOException, InterruptedException {
        Files.copy(checkout.resolve("examples/paper/example-1.toml"), folder.resolve("item.toml"), REPLACE_EXISTING);
        againstRelease("`solve`, one item", "solve item.toml", "", shortRuns);
        for (String name : List.of("vn2.csv", WHOLESALER)) {
            Path file = checkout.resolve("../shared/data").resolve(name);
            if (Files.exists(file)) {
                Files.copy(file, folder.resolve(name), REPLACE_EXISTING);
                againstRelease(
                        "`plan` of `" + name + "`", "plan " + name + " --lead-time-days 14 -o out.csv", "", shortRuns);
            }
        }
        if (runs > 1 && Files.exists(folder.resolve(WHOLESALER))) {
            horizon(folder.resolve(WHOLESALER));
        }
        InputGenerator.items(folder.resolve("rows.csv"), items, false);
        againstRelease(named("`solve`, %,d plain rows", items), "solve rows.csv -o out.csv", "", shortRuns);

        InputGenerator.sales(folder.resolve("sales.csv"), items);
        InputGenerator.purchasing(folder, items);
        plainPlan();
        planWithCosts();
    }

    private void plainPlan() throws IOException, InterruptedException {
        double[] seconds = Launch.medians(
                folder,
                runs,
                current(PLAIN + " --threads 2 -o two.csv", HEAP),
                Launch.ofRestock(release, PLAIN + " --threads 2 -o out.csv", HEAP),
                current(PLAIN + " --threads 1 -o one.csv", HEAP));
        if (Files.mismatch(folder.resolve("one.csv"), folder.resolve("two.csv")) >= 0) {
            throw new IOException("The plan differs with the number of threads.");
        }
        faster(named("`plan`, %,d items, no costs", items), seconds[0], "The release", seconds[1]);
        faster("The same", seconds[0], "One thread", seconds[2]);

        Launch allocation = current(PLAIN + " --items prices.csv --catalogue-fill-rate 95% -o out.csv", HEAP);
        asLong("With `--catalogue-fill-rate`", Launch.medians(folder, runs, allocation)[0], "Without", seconds[0]);
    }

    private void planWithCosts() throws IOException, InterruptedException {
        againstRelease(
                named("`plan`, %,d items, with costs", items),
                "plan sales.csv --items costs.csv -o out.csv" + WITH_COSTS,
                HEAP,
                runs);
        againstRelease(named("`order`, %,d items of 500 suppliers", items), ORDER, HEAP, runs);
    }

    /** Orders ahead for a wholesaler whose items have up to eight weeks of their recent sales in stock. */
    private void horizon(Path sales) throws IOException, InterruptedException {
        InputGenerator.stockFor(sales, folder.resolve("stock.csv"));
        againstRelease(
                "`order --horizon-days 90` of `" + sales.getFileName() + "`",
                "order " + sales.getFileName() + " --items stock.csv --lead-time-days 14 --horizon-days 90 -o out.csv",
                "",
                runs);
    }

    /** Shows that {@code solve} streams, and that the time of {@code plan} grows no faster than the catalogue. */
    void tenfold(String heap) throws IOException, InterruptedException {
        for (boolean levers : new boolean[] {false, true}) {
            InputGenerator.items(folder.resolve("rows.csv"), 10 * items, levers);
            String name = named(levers ? "`solve`, %,d rows with every lever" : "`solve`, %,d plain rows", 10 * items);
            againstRelease(name, "solve rows.csv -o out.csv", "-Xmx256m", runs);
        }
        InputGenerator.sales(folder.resolve("sales.csv"), items);
        double small = Launch.medians(folder, runs, current(PLAIN + " -o out.csv", HEAP))[0];
        InputGenerator.sales(folder.resolve("sales.csv"), 10 * items);
        double large = Launch.medians(folder, runs, current(PLAIN + " -o out.csv", "-Xmx" + heap))[0];
        asLong(named("`plan`, %,d items", 10 * items), large, named("%,d items", items), small);
    }

    private void againstRelease(String name, String call, String javaOptions, int count)
            throws IOException, InterruptedException {
        double[] seconds =
                Launch.medians(folder, count, current(call, javaOptions), Launch.ofRestock(release, call, javaOptions));
        faster(name, seconds[0], "The release", seconds[1]);
    }

    private Launch current(String call, String javaOptions) {
        return Launch.ofRestock(checkout, call, javaOptions);
    }

    private static String named(String format, int count) {
        return String.format(Locale.ROOT, format, count);
    }

    private static void faster(String job, double seconds, String other, double otherSeconds) {
        System.out.printf(Locale.ROOT, ROW, job, seconds, other, otherSeconds, otherSeconds / seconds, "faster");
    }

    private static void asLong(String job, double seconds, String other, double otherSeconds) {
        System.out.printf(Locale.ROOT, ROW, job, seconds, other, otherSeconds, seconds / otherSeconds, "as long");
    }
}
