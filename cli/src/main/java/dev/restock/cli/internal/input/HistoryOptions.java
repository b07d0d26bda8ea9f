package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.write.Wording;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which sales history to read, and how. */
public final class HistoryOptions {
    enum Blanks {
        MISSING,
        ZERO
    }

    @Parameters(
            paramLabel = "HISTORY",
            arity = "1..*",
            description = "Sales as CSV, .xlsx, .xls, .ods, gzip or zip: a line a sale, or a column a period."
                    + " Files may overlap. - is standard input.")
    private List<Path> files = List.of();

    @Mixin
    private TableOptions table = new TableOptions();

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            description =
                    "Which system wrote the history, such as shopify or sap; a TOML file; or none. Default: known by the header.")
    private @Nullable String profile;

    @Option(
            names = "--keep-all-lines",
            description = "Count cancelled lines, refunds and stock movements as they stand.")
    private boolean keepAllLines;

    @Option(names = "--keep-repeated-lines", description = "Count lines that overlapping exports repeat each time.")
    private boolean keepRepeatedLines;

    @Option(names = "--date-column", paramLabel = "NAME", description = "The column of dates or periods.")
    private @Nullable String dateColumn;

    @Option(
            names = "--quantity-column",
            paramLabel = "NAME",
            description = "The column of quantities; none makes each line one unit.")
    private @Nullable String quantityColumn;

    @Option(
            names = "--out-of-stock-column",
            paramLabel = "NAME",
            description = "The column that marks a period as out of stock; none ignores it.")
    private @Nullable String outOfStockColumn;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
    private @Nullable String dateOrder;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to read, such as 2024-01-31.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to read.")
    private @Nullable String to;

    @Option(names = "--blanks", paramLabel = "AS", description = "What a blank quantity is: missing (default) or zero.")
    private Blanks blanks = Blanks.MISSING;

    /**
     * Returns the history's files, and then those of the others that are named.
     *
     * @throws InputException if standard input is named twice
     */
    public List<Path> files(@Nullable Path... others) {
        return InputFiles.given(
                Stream.concat(files.stream(), Arrays.stream(others)).toArray(Path[]::new));
    }

    /** Runs a reader on the files. Where they are ambiguous, its error ends in a command that reads them. */
    <T> T read(Invocation call, Function<Source, T> reader) {
        try {
            return reader.apply(Source.joining(
                    files.stream().map(file -> InputFiles.source(call, file)).toList()));
        } catch (InputException e) {
            String command =
                    call.parsed().originalArgs().stream().map(Wording::forShell).collect(Collectors.joining(" "));
            if (!e.problem().contains("\n" + ReadOptions.SUGGESTED_FLAGS)
                    || call.parsed().originalArgs().contains("--")) {
                throw e;
            }
            throw new InputException(
                    "",
                    "",
                    e.problem()
                            .replace(
                                    ReadOptions.SUGGESTED_FLAGS,
                                    "If the guesses at its end are right, run:\n  restock " + command + " "));
        }
    }

    /** Returns the options that also hold for an items file beside the history. */
    ReadOptions.Builder tableOptions() {
        return table.builder().dateOrder(dateOrder);
    }

    /** Reads the file, in the period that {@code fields} give, if they give one. */
    public <T> T read(Invocation call, Values fields, BiFunction<Source, ReadOptions, T> reader) {
        try (Progress progress = new Progress(call.console(), "Reading")) {
            ReadOptions options = options(progress)
                    .period(fields.isSet(Fields.PERIOD) ? fields.get(Fields.PERIOD) : null)
                    .build();
            return read(call, source -> reader.apply(source, options));
        }
    }

    ReadOptions.Builder options(Progress progress) {
        return table.builder()
                .profile(profile)
                .keepAllLines(keepAllLines)
                .keepRepeatedLines(keepRepeatedLines)
                .dateColumn(dateColumn)
                .quantityColumn(quantityColumn)
                .outOfStockColumn(outOfStockColumn)
                .dateOrder(dateOrder)
                .from(from)
                .to(to)
                .blanksAreZero(blanks == Blanks.ZERO)
                .progress(InputFiles.share(files, progress));
    }
}
