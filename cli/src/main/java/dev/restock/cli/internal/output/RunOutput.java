package dev.restock.cli.internal.output;

import dev.restock.api.InputException;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.terminal.Console;
import dev.restock.io.write.Destination;
import dev.restock.io.write.Report;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.Provenance;
import dev.restock.io.write.table.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one run writes: results, report and summary. Closing it before {@link #finish} leaves no trace. */
public final class RunOutput implements AutoCloseable {
    private final Console console;
    private final boolean quiet;
    private final List<String> fileNames;
    private final Destination results;
    private final @Nullable Destination report;

    RunOutput(Console console, @Nullable Path file, @Nullable Path reportFile, List<Path> inputs, boolean quiet) {
        if (file != null && reportFile != null && absolute(file).equals(absolute(reportFile))) {
            throw new InputException(file.toString(), "", "is both --output and --report. Name two files.");
        }
        this.console = console;
        this.quiet = quiet;
        fileNames = Stream.of(file, reportFile)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .toList();
        results = file == null ? console.standardOutput(reportFile != null) : Destination.file(file, inputs);
        try {
            report = reportFile == null ? null : Destination.file(reportFile, inputs);
        } catch (InputException e) {
            results.close();
            throw e;
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Returns the stream for the results. */
    public OutputStream out() {
        return results.out();
    }

    /**
     * Writes the report, if one is wanted. It appears when the run finishes.
     *
     * @param pages makes the report; asked only if one is wanted
     */
    public void report(Supplier<Report> pages, Provenance provenance, RunSummary summary) throws IOException {
        if (report != null) {
            pages.get().write(report.out(), provenance, summary.allLines());
        }
    }

    /** Says what a summary would have said, if that is left out and the results could mislead without it. */
    public void warnIfQuiet(String warning) {
        if (quiet) {
            console.say(warning);
        }
    }

    /** Writes the table, completes the files, prints the summary and returns the exit code. */
    public ExitCode finish(ResultTable table, Format format, Provenance provenance, RunSummary summary)
            throws IOException {
        table.write(format, out(), provenance, summary.allLines());
        return commit(summary, List.of());
    }

    /** Does the same for rows that were written one by one. */
    public ExitCode finish(RowWriter<?> writer, RunSummary summary) throws IOException {
        writer.finish(summary.allLines());
        return commit(summary, writer.remarks());
    }

    /** Does the same for results that are written already, with {@code remarks} about their file. */
    public ExitCode commit(RunSummary summary, List<String> remarks) {
        Destination.commit(report == null ? List.of(results) : List.of(results, report));
        if (!quiet || summary.lostLines()) {
            summary.findings().forEach(console::say);
        }
        remarks.forEach(console::say);
        summary.errors().forEach(console::say);
        if (!quiet && !fileNames.isEmpty()) {
            console.say("Wrote " + String.join(" and ", fileNames) + ".");
        }
        return summary.errors().isEmpty() && !summary.lostLines() ? ExitCode.DONE : ExitCode.SOME_FAILED;
    }

    @Override
    public void close() {
        try (results) {
            if (report != null) {
                report.close();
            }
        }
    }
}
