package dev.restock.benchmarks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks, and prints each beside its baselines from the same run, as rows of a Markdown table. */
final class HotPaths {
    static final String HEADER = "| Path | Restock, µs | Bytes allocated | Baseline | Baseline, µs | Times faster |\n"
            + "| --- | --- | --- | --- | --- | --- |";

    /** The benchmark methods that time something other than Restock. */
    private static final Map<String, String> BASELINES =
            Map.of("baseline", "Like for like", "commonsMath", "Commons Math");

    private HotPaths() {}

    static void run(Class<?> benchmark, Map<String, String> parameters, boolean quick) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(quick ? 20 : 400);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\.")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(quick ? 0 : 1)
                // Java takes about two seconds to compile a whole solve, and until then it runs several times slower.
                .warmupIterations(quick ? 0 : 8)
                .warmupTime(iteration)
                .measurementIterations(quick ? 1 : 5)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        Map<String, Map<String, Result<?>>> baselinesByPath = new HashMap<>();
        // JMH sorts by name, so the baselines come before the shipped code.
        for (RunResult run : new Runner(options.build()).run()) {
            String method = run.getPrimaryResult().getLabel();
            String path = run.getParams().getParamsKeys().stream()
                    .filter(key -> !key.equals("fields"))
                    .map(key -> ", " + key + " " + run.getParams().getParam(key))
                    .collect(Collectors.joining("", benchmark.getSimpleName().replace("Benchmark", ""), ""));
            Map<String, Result<?>> baselines = baselinesByPath.computeIfAbsent(path, key -> new TreeMap<>());
            if (BASELINES.containsKey(method)) {
                baselines.put(BASELINES.get(method), run.getPrimaryResult());
            } else if (baselines.isEmpty()) {
                System.out.println(shipped(path + ", " + method, run) + " | | |");
            } else {
                baselines.forEach((name, time) -> System.out.printf(
                        Locale.ROOT,
                        "%s %s | %s | %.1f |%n",
                        shipped(path, run),
                        name,
                        micros(time),
                        time.getScore() / run.getPrimaryResult().getScore()));
            }
        }
    }

    /** Returns the first three cells of a row. */
    private static String shipped(String path, RunResult run) {
        Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
        return String.format(
                Locale.ROOT,
                "| %s | %s | %,.0f |",
                path,
                micros(run.getPrimaryResult()),
                bytes == null ? 0 : bytes.getScore());
    }

    private static String micros(Result<?> time) {
        String format = time.getScore() < 10 ? "%.3f" : time.getScore() < 1000 ? "%.1f" : "%,.0f";
        return Double.isNaN(time.getScoreError())
                ? String.format(Locale.ROOT, format, time.getScore())
                : String.format(Locale.ROOT, format + " ± " + format, time.getScore(), time.getScoreError());
    }
}
