package dev.restock.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A process to time, start-up included.
 *
 * @param javaOptions the value of JAVA_OPTS
 */
record Launch(List<String> command, String javaOptions) {
    private static final int LONGEST_SECONDS = 1800;
    private static final String LOG = "last.log";

    /** Returns the folder in which jobs have their inputs and outputs. */
    static Path folderIn(Path checkout) throws IOException {
        return Files.createDirectories(checkout.resolve("benchmarks/target/jobs"));
    }

    /** Returns a call of a checkout's launcher, with a space between its arguments. */
    static Launch ofRestock(Path root, String call, String javaOptions) {
        return new Launch(
                Stream.concat(Stream.of(root.resolve("restock").toString()), Stream.of(call.split(" ")))
                        .toList(),
                javaOptions);
    }

    /**
     * Returns each launch's median wall time in seconds. They take turns, so that a change in the machine's speed
     * falls on all alike.
     */
    static double[] medians(Path folder, int runs, Launch... launches) throws IOException, InterruptedException {
        double[][] seconds = new double[launches.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < launches.length; i++) {
                seconds[i][run] = launches[i].seconds(folder);
            }
        }
        return Arrays.stream(seconds).mapToDouble(new Median()::evaluate).toArray();
    }

    /** Runs in the folder, and leaves what it printed in a file there. */
    double seconds(Path folder) throws IOException, InterruptedException {
        return secondsWithin(folder, LONGEST_SECONDS)
                .orElseThrow(() -> new IOException(
                        String.join(" ", command) + " failed. Its output is in " + folder.resolve(LOG) + "."));
    }

    /** Returns nothing if it fails or takes longer than the limit. */
    OptionalDouble secondsWithin(Path folder, long limit) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(limit, TimeUnit.SECONDS) || process.exitValue() != 0) {
            process.destroyForcibly().waitFor();
            return OptionalDouble.empty();
        }
        return OptionalDouble.of((System.nanoTime() - start) / 1e9);
    }
}
