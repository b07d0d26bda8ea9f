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

/** Runs JMH benchmarks, and prints each beside its baseline from the same run. */
final class HotPaths {
    private HotPaths() {}

    static void run(Class<?> benchmark, Map<String, String> parameters, boolean quick) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(quick ? 20 : 400);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\.")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(quick ? 0 : 1)
                .warmupIterations(quick ? 0 : 4)
                .warmupTime(iteration)
                .measurementIterations(quick ? 1 : 5)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        Map<String, Map<String, Double>> baselinesByVariant = new HashMap<>();
        // JMH sorts by name, so the baselines come before the shipped code.
        for (RunResult run : new Runner(options.build()).run()) {
            String method = run.getPrimaryResult().getLabel();
            String variant = run.getParams().getParamsKeys().stream()
                    .filter(key -> !key.equals("fields"))
                    .map(key -> " " + run.getParams().getParam(key))
                    .collect(Collectors.joining());
            Result<?> time = run.getPrimaryResult();
            Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
            System.out.printf(
                    Locale.ROOT,
                    "%-40s %12.3f us %-14s %,12.0f B%n",
                    benchmark.getSimpleName().replace("Benchmark", "") + variant + " " + method,
                    time.getScore(),
                    Double.isNaN(time.getScoreError())
                            ? ""
                            : String.format(Locale.ROOT, "+- %.3f", time.getScoreError()),
                    bytes == null ? 0 : bytes.getScore());
            Map<String, Double> baselines = baselinesByVariant.computeIfAbsent(variant, key -> new TreeMap<>());
            if (method.equals("shipped")) {
                baselines.forEach((name, micros) -> System.out.printf(
                        Locale.ROOT, "  %.1f times faster than %s%n", micros / time.getScore(), name));
            } else {
                baselines.put(method, time.getScore());
            }
        }
    }
}
