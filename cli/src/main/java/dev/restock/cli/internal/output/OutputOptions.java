package dev.restock.cli.internal.output;

import dev.restock.api.InputException;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.write.Destination;
import dev.restock.io.write.table.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, and in which form. */
public final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results here. Its extension gives the format: csv, tsv, json, xlsx or txt.")
    private @Nullable Path file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "table (default), csv, tsv, json or xlsx; odoo for order, plan and solve; erpnext for plan and solve.")
    private @Nullable String format;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print errors and open questions, but no summary.")
    private boolean quiet;

    @Option(names = "--verbose", description = "Also say what was learned, and which defaults were used.")
    private boolean verbose;

    @Option(names = "--strict", description = "Stop if a file raises a question, instead of assuming an answer.")
    private boolean strict;

    /** Opens the files of a command that has nothing for an ERP. */
    public RunOutput openPlain(Invocation call, List<Path> inputs, @Nullable Path report) {
        if (format().isErp()) {
            throw new InputException("--format", "", format() + " is for plan and solve. Use csv, json or xlsx here.");
        }
        return open(call, inputs, report);
    }

    public Format format() {
        Path target = target();
        Format byName = target == null ? null : Format.ofFileName(target.toString());
        if (format == null) {
            if (target != null && byName == null && !Destination.isDevice(target)) {
                throw new InputException(
                        target.toString(),
                        "",
                        "its extension names no format. End it in .csv, .tsv, .json, .xlsx or .txt, or give --format."
                                + (isHtml(target) ? " For a web page, use --report." : ""));
            }
            return byName == null ? Format.TABLE : byName;
        }
        Format named = named(format);
        if (byName == Format.XLSX && named != Format.XLSX) {
            throw new InputException(
                    String.valueOf(target), "", "Excel could not open " + named + " under this name. End it in .csv.");
        }
        return named;
    }

    private static boolean isHtml(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    }

    private static Format named(String name) {
        for (Format candidate : Format.values()) {
            if (candidate.toString().equalsIgnoreCase(name)) {
                return candidate;
            }
        }
        throw new InputException(
                "--format", "", "'" + name + "' is not known. Use table, csv, tsv, json, xlsx, odoo or erpnext.");
    }

    private @Nullable Path target() {
        return file == null || file.toString().equals("-") ? null : file;
    }

    /** Opens the files before any long work, so that a wrong name is refused at once. */
    public RunOutput open(Invocation call, List<Path> inputs, @Nullable Path report) {
        if (target() == null && format() == Format.XLSX && call.console().outIsTerminal()) {
            throw new InputException("--format", "", "xlsx cannot be shown in a terminal. Give --output FILE.xlsx.");
        }
        if (report != null && !isHtml(report) && !Destination.isDevice(report)) {
            throw new InputException(report.toString(), "", "--report writes a web page. End its name in .html.");
        }
        return new RunOutput(call, format(), target(), report, inputs, new RunOutput.Manner(quiet, verbose, strict));
    }
}
