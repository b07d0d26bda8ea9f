package dev.restock.spark.internal.result;

import dev.restock.api.InputException;
import dev.restock.io.write.internal.file.CsvRowWriter;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A folder of results that appears whole or not at all: it is written under a hidden name, and then renamed. */
public final class ResultFolder {
    /** Spark passes over names that start with an underscore, so the folder reads as one table. */
    private static final String SUMMARY = "_restock_summary.txt";

    private static final String ALERTS = "_alerts";

    private final String name;
    private final Path target;
    private final FileSystem system;

    /** Throws {@link InputException} if the folder would replace anything but earlier results. */
    public ResultFolder(SparkSession spark, String name) {
        this.name = name;
        try {
            system = new Path(name).getFileSystem(spark.sparkContext().hadoopConfiguration());
            target = system.makeQualified(new Path(name));
            requireReplaceable();
        } catch (IOException | IllegalArgumentException e) {
            throw failure(e);
        }
    }

    private void requireReplaceable() throws IOException {
        if (system.exists(target)
                && !(system.getFileStatus(target).isDirectory()
                        && (system.exists(new Path(target, SUMMARY)) || system.listStatus(target).length == 0))) {
            throw new InputException(
                    name, "", "exists, and is not a folder of Restock's results. Name another, or remove it.");
        }
    }

    /** Returns whether a path names this folder or something in it. */
    public boolean holds(String path) {
        Path other = new Path(path);
        String qualified =
                other.toUri().getScheme() == null ? system.makeQualified(other).toString() : other.toString();
        return (qualified + "/").startsWith(target + "/");
    }

    /** Writes CSV if the name ends in {@code .csv}, and else Parquet. */
    public void write(JobOutput results) {
        Path pending = hidden("pending");
        try {
            try {
                write(results.rows(), pending);
                write(results.alerts(), new Path(pending, ALERTS));
                try (OutputStream out = system.create(new Path(pending, SUMMARY))) {
                    out.write((String.join("\n", results.sentences()) + "\n").getBytes(StandardCharsets.UTF_8));
                }
                publish(pending);
            } finally {
                system.delete(pending, true);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Path hidden(String purpose) {
        return new Path(target.getParent(), "_restock-" + purpose + "-" + UUID.randomUUID());
    }

    /** A folder cannot be renamed over another, so the earlier results step aside, and come back if that fails. */
    private void publish(Path pending) throws IOException {
        requireReplaceable();
        Path earlier = hidden("earlier");
        boolean replacing = system.exists(target);
        if (replacing && !system.rename(target, earlier)) {
            throw new IOException("the earlier results cannot be moved");
        }
        boolean done = false;
        try {
            done = system.rename(pending, target);
        } finally {
            if (replacing && !done) {
                system.rename(earlier, target);
            }
        }
        if (!done) {
            throw new IOException("the finished folder cannot be renamed");
        }
        system.delete(earlier, true);
    }

    private void write(Dataset<Row> table, Path folder) throws IOException {
        if (target.getName().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            List<String> names = List.of(table.columns());
            table.mapPartitions(
                            (MapPartitionsFunction<Row, String>)
                                    rows -> List.of(csv(names, rows)).iterator(),
                            Encoders.STRING())
                    .write()
                    .text(folder.toString());
            for (FileStatus file :
                    system.listStatus(folder, path -> path.getName().startsWith("part-"))) {
                system.rename(
                        file.getPath(),
                        new Path(folder, file.getPath().getName().replaceFirst("txt$", "csv")));
            }
        } else {
            table.write().parquet(folder.toString());
        }
    }

    /** Restock's own writer spells the numbers as the command line does, and keeps text from becoming a formula. */
    private static String csv(List<String> names, Iterator<Row> rows) throws IOException {
        List<Column<Row>> columns = IntStream.range(0, names.size())
                .mapToObj(index -> Column.<Row>detail(names.get(index), "", ColumnType.TEXT, row -> row.get(index)))
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvRowWriter<Row> writer = new CsvRowWriter<>(bytes, columns, ',');
        writer.writeAll(() -> rows);
        writer.finish(List.of());
        // Spark ends the last line.
        return new String(bytes.toByteArray(), 0, bytes.size() - 1, StandardCharsets.UTF_8);
    }

    private InputException failure(Exception cause) {
        return new InputException(
                name,
                "",
                "cannot be written (" + cause.getMessage() + "). Check the path, your rights and the free space.");
    }
}
