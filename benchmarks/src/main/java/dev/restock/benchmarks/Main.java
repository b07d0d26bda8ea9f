package dev.restock.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(name = "benchmarks/run", description = "Times Restock's hot paths beside their baselines, and whole jobs.")
public final class Main implements Callable<Integer> {
    private static final Map<String, String> AGAINST_OPTIMAL =
            Map.of("method", "optimal", "steps", Integer.toString(GridBenchmark.PRINTED_STEPS));

    private enum Suite {
        ROOT,
        GRID,
        OPTIMAL,
        EM,
        JOBS,
        DEMAND,
        PAGES,
        MEMORY,
        READING,
        MILLION
    }

    @Parameters(
            paramLabel = "PART",
            description =
                    "root, grid, optimal, em, jobs, demand, pages, memory, reading or million. Default: the first five.")
    private List<Suite> parts = new ArrayList<>();

    @Option(names = "--quick", description = "Only see that everything runs; the figures mean nothing.")
    private boolean quick;

    @Option(names = "--runs", paramLabel = "N", description = "How often to run each long job. Default: 2.")
    private int runs = 2;

    @Option(names = "--model", paramLabel = "NAME", description = "The plugin for the part demand. Default: gamma.")
    private String model = "gamma";

    @Option(names = "--set", paramLabel = "FIELD=VALUE", description = "A field for that plugin; repeatable.")
    private List<String> fields = new ArrayList<>();

    @Option(names = "--plugin-path", paramLabel = "JAR", description = "A jar with that plugin; repeatable.")
    private List<Path> jars = new ArrayList<>();

    @Option(
            names = "--million-heap",
            paramLabel = "SIZE",
            description = "The heap for a million items. Default: ${DEFAULT-VALUE}.")
    private String millionHeap = "2g";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    /** Runs the benchmarks that the arguments name. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(failure.getMessage());
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        addPlugins();
        Set<Suite> chosen =
                parts.isEmpty() ? EnumSet.range(Suite.ROOT, quick ? Suite.MEMORY : Suite.JOBS) : EnumSet.copyOf(parts);
        for (Suite part : chosen) {
            if (part == Suite.DEMAND || (part.compareTo(Suite.JOBS) < 0 && part == Collections.min(chosen))) {
                System.out.println("\n" + HotPaths.HEADER);
            }
            switch (part) {
                case ROOT -> HotPaths.run(RootBenchmark.class, Map.of(), quick);
                case GRID -> HotPaths.run(GridBenchmark.class, Map.of(), quick);
                case OPTIMAL -> HotPaths.run(GridBenchmark.class, AGAINST_OPTIMAL, quick);
                case EM -> HotPaths.run(EmBenchmark.class, quick ? Map.of("points", "100") : Map.of(), quick);
                case DEMAND -> demand();
                case JOBS -> jobs().all();
                case PAGES -> PageBenchmark.run(checkout(), quick ? 2_000 : 20_000);
                case MEMORY -> new MemoryBenchmark(checkout(), quick).run();
                case READING -> ReadingBenchmark.run(checkout(), quick ? 200 : 100_000, quick ? 1 : 5);
                case MILLION -> jobs().tenfold(millionHeap);
            }
        }
        return 0;
    }

    /** Puts the jars where this process finds plugins, and on the class path that JMH gives to its forks. */
    private void addPlugins() throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
            System.setProperty(
                    "java.class.path",
                    System.getProperty("java.class.path")
                            + File.pathSeparator
                            + jars.get(i).toAbsolutePath());
        }
        Thread.currentThread().setContextClassLoader(new URLClassLoader(urls, Main.class.getClassLoader()));
    }

    private void demand() throws RunnerException {
        DemandBenchmark trial = new DemandBenchmark();
        trial.model = model;
        trial.fields = fields.isEmpty() ? "period=week" : String.join(" ", fields);
        trial.prepare(); // so that a wrong name or field gets its own message
        HotPaths.run(DemandBenchmark.class, Map.of("model", trial.model, "fields", trial.fields), quick);
    }

    private static Path checkout() {
        return Path.of(System.getProperty("restock.root"));
    }

    private JobBenchmark jobs() throws IOException, InterruptedException {
        return new JobBenchmark(
                checkout(),
                Path.of(System.getProperty("restock.release")),
                quick ? 200 : 100_000,
                quick ? 1 : Math.max(1, runs));
    }
}
