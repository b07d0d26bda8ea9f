package dev.restock.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the HTML report goes, for the commands that have one. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a report with charts: one file that works offline.")
    @Nullable
    Path file;
}
