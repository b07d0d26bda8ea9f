package dev.restock.spark;

import dev.restock.api.InputException;
import dev.restock.io.write.Wording;
import dev.restock.spark.internal.result.ResultFolder;
import dev.restock.spark.internal.table.FileSource;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.slf4j.LoggerFactory;

/** The program that {@code spark-submit} starts. */
public final class SparkJob {
    private static final int UNUSABLE = 2;

    private SparkJob() {}

    /** Runs a command. The exit code is 0 once the output is written, also if some items failed, and else 2. */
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
            exit(String.valueOf(refusal.getMessage()));
        } catch (Exception failure) { // Scala throws checked exceptions without declaring them
            LoggerFactory.getLogger(SparkJob.class).error("The job failed.", failure);
            exit("the job failed, and nothing was written: " + firstLine(failure) + "\nSpark's log has the details.");
        }
    }

    /** Spark's messages go on with stack traces and query plans. */
    private static String firstLine(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
    }

    private static void exit(String message) {
        ("restock-spark: " + message).lines().map(Wording::printable).forEach(System.err::println);
        System.exit(UNUSABLE);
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
