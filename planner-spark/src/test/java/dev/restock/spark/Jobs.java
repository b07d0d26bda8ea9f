package dev.restock.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** Runs one command on Spark and on the command line, whose output is what Spark's has to equal. */
final class Jobs {
    /** With Kryo, which is the stricter serialiser. The script for the standalone cluster uses Java's. */
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();

    private final Path folder;

    Jobs(Path folder) {
        this.folder = folder;
    }

    Path write(String name, CharSequence text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Splits a command at its spaces, and finds the files that it names in the folder. */
    String[] arguments(String command) {
        return Stream.of(command.split(" "))
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    /** Returns the lines of the command line's output: the header, and then the rows sorted. */
    List<String> onOneMachine(String command) throws IOException, InterruptedException {
        Path output = folder.resolve("expected.csv");
        Path log = folder.resolve("expected.log");
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.restock.cli.Main"));
        words.addAll(List.of(arguments(command)));
        words.addAll(List.of("--output", output.toString()));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(log)).isLessThan(2);
        return linesOf(List.of(output));
    }

    /** Returns the summary. */
    List<String> onSpark(String command, String output) {
        return SparkJob.run(SPARK, JobArguments.of(arguments(command + " --output=" + folder.resolve(output))));
    }

    List<String> linesIn(String output) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(output))) {
            return linesOf(files.filter(file -> file.getFileName().toString().matches("part-.*\\.csv"))
                    .toList());
        }
    }

    private static List<String> linesOf(List<Path> files) throws IOException {
        Set<String> headers = new TreeSet<>();
        List<String> rows = new ArrayList<>();
        for (Path file : files) {
            List<String> lines =
                    Files.readString(file).replace("\uFEFF", "").lines().toList();
            headers.addAll(lines.subList(0, Math.min(1, lines.size())));
            lines.stream().skip(1).forEach(rows::add);
        }
        return Stream.concat(headers.stream(), rows.stream().sorted()).toList();
    }

    /** Checks that every cell is the same to the last digit, and returns the lines. */
    List<String> assertSame(String command, int... partitions) throws IOException, InterruptedException {
        List<String> expected = onOneMachine(command);
        assertThat(expected).hasSizeGreaterThan(2);
        for (int count : partitions) {
            onSpark(command + " --partitions=" + count, "actual.csv");
            assertSameLines(linesIn("actual.csv"), expected);
        }
        return expected;
    }

    static void assertSameLines(List<String> actual, List<String> expected) {
        for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
            assertThat(actual.get(i)).isEqualTo(expected.get(i));
        }
        assertThat(actual.size()).isEqualTo(expected.size());
    }
}
