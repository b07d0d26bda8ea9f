package dev.restock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the command line in a process of its own, for what depends on the heap, signals or real pipes. */
final class Forked {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** As the launcher does for a short job. */
    static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private Forked() {}

    static ProcessBuilder restock(Path folder, String javaOptions, String command) {
        List<String> words =
                new ArrayList<>(List.of(JAVA, QUICK_COMPILER, "-cp", System.getProperty("java.class.path")));
        words.addAll(List.of(javaOptions.split(" ", -1)));
        words.add(Main.class.getName());
        words.addAll(List.of(command.split(" ", -1)));
        return new ProcessBuilder(words).directory(folder.toFile());
    }

    /** Waits for a process whose output fits in its pipes. */
    static Run finish(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return new Run(
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                    new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }
}
