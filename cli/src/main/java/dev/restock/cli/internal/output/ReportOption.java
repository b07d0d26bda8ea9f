package dev.restock.cli.internal.output;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the HTML report goes, for the commands that have one. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a report with charts: one file that works offline.")
    public @Nullable Path file;
}
