package dev.restock.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Times whole commands, start-up included, through the launcher. */
final class Jobs {
    private static final String CSV_READER =
            "import csv, sys\nfor row in csv.reader(open(sys.argv[1], newline='')): pass";
    private static final int LONGEST_MINUTES = 30;
    private static final String PLAIN = "--lead-time-days 14";
    private static final String WITH_COSTS =
            PLAIN + " --order-cost 20 --holding-cost 1 --lost-sale-cost 3 --stockout-probability 0.1";

    private final Path root;
    private final Path folder;
    private final int repeats;

    Jobs(Path root, int repeats) throws IOException, InterruptedException {
        this.root = root;
        this.folder = Files.createDirectories(root.resolve("benchmarks/target/jobs"));
        this.repeats = repeats;
        seconds(List.of(root.resolve("restock").toString(), "--version"), ""); // lets the launcher build
    }

    void smallSolve() throws IOException, InterruptedException {
        List<String> command = List.of(
                root.resolve("restock").toString(),
                "solve",
                root.resolve("examples/paper/example-1.toml").toString());

        report("solve, one item", command, "", 5 * repeats);
    }

    void solve(int rows) throws IOException, InterruptedException {
        for (boolean levers : new boolean[] {false, true}) {
            Path table = folder.resolve("items.csv");
            Generator.items(table, rows, levers);
            double mean = report(
                    String.format(Locale.ROOT, "solve, %,d %s rows, 256m", rows, levers ? "full" : "plain"),
                    restock("solve", table, "solved.csv", ""),
                    "-Xmx256m",
                    repeats);
            System.out.printf(Locale.ROOT, "  %,.0f rows a second%n", rows / mean);
        }
    }

    /** Returns the mean time of the plain plan; {@code variants} adds one thread and a plan with costs. */
    double plan(int items, String heap, boolean variants) throws IOException, InterruptedException {
        Path sales = folder.resolve("sales.csv");
        Generator.sales(sales, items);
        String name = String.format(Locale.ROOT, "plan, %,d items, %s", items, heap);
        double mean = report(name, restock("plan", sales, "plan.csv", PLAIN), "-Xmx" + heap, repeats);
        compareWithPython(sales, mean);
        if (variants) {
            repeatOnOneThread(name, sales, heap, PLAIN);
            report(name + ", with costs", restock("plan", sales, "plan.csv", WITH_COSTS), "-Xmx" + heap, repeats);
            repeatOnOneThread(name + ", with costs", sales, heap, WITH_COSTS);
        }
        return mean;
    }

    private void repeatOnOneThread(String name, Path sales, String heap, String flags)
            throws IOException, InterruptedException {
        report(
                name + ", 1 thread",
                restock("plan", sales, "plan-1.csv", flags + " --threads 1"),
                "-Xmx" + heap,
                repeats);
        if (Files.mismatch(folder.resolve("plan.csv"), folder.resolve("plan-1.csv")) >= 0) {
            throw new IOException("The plan differs with the number of threads.");
        }
    }

    private void compareWithPython(Path sales, double planSeconds) throws InterruptedException {
        try {
            double reading = report(
                    "  Python's csv.reader on that file",
                    List.of("python3", "-c", CSV_READER, sales.toString()),
                    "",
                    repeats);
            System.out.printf(Locale.ROOT, "  the plan takes %.1f times as long%n", planSeconds / reading);
        } catch (IOException e) {
            System.out.println("  no baseline, as python3 did not run: " + e.getMessage());
        }
    }

    private List<String> restock(String command, Path input, String output, String flags) {
        return Stream.concat(
                        Stream.of(
                                root.resolve("restock").toString(),
                                command,
                                input.toString(),
                                "--output",
                                folder.resolve(output).toString()),
                        Stream.of(flags.split(" ")).filter(flag -> !flag.isEmpty()))
                .toList();
    }

    private double report(String name, List<String> command, String javaOptions, int runs)
            throws IOException, InterruptedException {
        SummaryStatistics times = new SummaryStatistics();
        for (int i = 0; i < runs; i++) {
            times.addValue(seconds(command, javaOptions));
        }
        System.out.printf(
                Locale.ROOT,
                "%-48s %8.2f s  (%.2f to %.2f, %d runs)%n",
                name,
                times.getMean(),
                times.getMin(),
                times.getMax(),
                runs);
        return times.getMean();
    }

    private double seconds(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path log = folder.resolve("last.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException(String.join(" ", command) + " failed. Its output is in " + log + ".");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
