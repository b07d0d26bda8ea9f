package dev.restock.cli.internal.input;

import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;
import java.util.function.BiFunction;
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
            description = "Sales as CSV, TSV, gzip or .xlsx: a line a sale, or a column a period. - is standard input.")
    private Path file = Path.of("");

    @Mixin
    private TableOptions table = new TableOptions();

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

    public Path file() {
        return file;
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
            return reader.apply(InputFiles.source(call, file), options);
        }
    }

    ReadOptions.Builder options(Progress progress) {
        return table.builder()
                .dateColumn(dateColumn)
                .quantityColumn(quantityColumn)
                .outOfStockColumn(outOfStockColumn)
                .dateOrder(dateOrder)
                .from(from)
                .to(to)
                .blanksAreZero(blanks == Blanks.ZERO)
                .progress(InputFiles.share(file, progress));
    }
}
