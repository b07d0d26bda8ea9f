package dev.restock.spark;

import dev.restock.api.InputException;
import dev.restock.io.write.Wording;
import dev.restock.spark.internal.result.ResultFolder;
import dev.restock.spark.internal.table.FileSource;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** The program that {@code spark-submit} starts. */
public final class SparkJob {
    private static final int UNUSABLE = 2;

    private SparkJob() {}

    /** Runs a command. The exit code is 0 once the output is written, also if some items failed, and 2 for unusable input. */
    public static void main(String[] args) {
        if (List.of(args).contains("--help") || List.of(args).contains("-h")) {
            System.out.println(JobArguments.USAGE);
            return;
        }
        try {
            JobArguments arguments = JobArguments.of(args);
            SparkSession spark = SparkSession.builder()
                    .appName("restock " + arguments.command())
                    .getOrCreate();
            try {
                run(spark, arguments).forEach(sentence -> System.err.println(Wording.printable(sentence)));
            } finally {
                spark.stop();
            }
        } catch (InputException refusal) {
            ("restock-spark: " + refusal.getMessage())
                    .lines()
                    .map(Wording::printable)
                    .forEach(System.err::println);
            System.exit(UNUSABLE);
        }
    }

    /** Writes the output, and returns the summary. */
    static List<String> run(SparkSession spark, JobArguments arguments) {
        ResultFolder output = new ResultFolder(spark, arguments.output());
        SparkCatalogue catalogue = new SparkCatalogue(spark, "command line");
        arguments.options().forEach(option -> catalogue.option(option.getKey(), option.getValue()));
        arguments.tables().forEach((kind, path) -> {
            if (output.holds(path)) {
                throw new InputException(path, "", "is an input, and --output would replace it. Name another folder.");
            }
            catalogue.with(kind, FileSource.of(spark, path));
        });
        Integer horizon = arguments.horizon();
        try (SparkResult result = switch (arguments.command()) {
            case "plan" -> catalogue.plan();
            case "forecast" -> horizon == null ? catalogue.forecast() : catalogue.forecast(horizon);
            default -> catalogue.order(horizon == null ? 0 : horizon);
        }) {
            String fault = result.results.summary().commonFault();
            if (fault != null) {
                throw new InputException("", "", fault);
            }
            output.write(result.results);
            return result.summary();
        }
    }
}
