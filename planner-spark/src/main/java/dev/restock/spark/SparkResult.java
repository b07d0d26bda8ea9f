package dev.restock.spark;

import dev.restock.api.InputException;
import dev.restock.planner.result.Status;
import dev.restock.spark.internal.job.Scratch;
import dev.restock.spark.internal.result.JobOutput;
import dev.restock.spark.internal.result.ResultFolder;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A plan, a forecast or orders. They stay on the executors' disks until this is closed, and are worked out again if used later. */
public final class SparkResult implements AutoCloseable {
    final JobOutput results;
    private final Scratch scratch;

    SparkResult(JobOutput results, Scratch scratch) {
        this.results = results;
        this.scratch = scratch;
    }

    /** Returns the command's rows, in no fixed order. An empty cell is null. */
    public Dataset<Row> rows() {
        return results.rows();
    }

    /**
     * Returns the rows for someone to look at: each item that failed, each that has no forecast, and the alerts of
     * orders. The columns are {@code kind}, {@code supplier}, {@code item}, {@code location}, {@code description},
     * {@code quantity}, {@code amount} and {@code message}.
     */
    public Dataset<Row> alerts() {
        return results.alerts();
    }

    /** Returns sentences on what was read, assumed and learned. */
    public List<String> summary() {
        return results.sentences();
    }

    /** Returns how many items have an error in place of a result. */
    public long failedItems() {
        return results.summary().count(Status.ERROR);
    }

    /**
     * Writes rows, alerts and summary into a folder, whole or not at all: as CSV if its name ends in {@code .csv}, and
     * else as Parquet. It replaces a folder that was written this way.
     *
     * @throws InputException if something else has that name, or the folder cannot be written
     */
    public void write(String folder) {
        new ResultFolder(rows().sparkSession(), folder).write(results);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
