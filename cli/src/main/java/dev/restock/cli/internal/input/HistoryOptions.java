package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.write.Wording;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Which sales history to read, and how. */
public final class HistoryOptions {

    @Parameters(
            paramLabel = "HISTORY",
            arity = "1..*",
            description = "Sales as CSV, .xlsx, .xls, .ods, gzip or zip: a line a sale, or a column a period."
                    + " Files may overlap. - is standard input.")
    private List<Path> files = List.of();

    @Mixin
    CommandSpec table = OptionGroups.of(TextOptions.TABLE);

    @Mixin
    CommandSpec history = OptionGroups.of(TextOptions.HISTORY);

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
    <T> T read(Invocation call, BiFunction<Source, ReadOptions.Builder, T> reader) {
        try (Progress progress = new Progress(call.console(), "Reading")) {
            List<Source> sources =
                    files.stream().map(file -> InputFiles.source(call, file)).toList();
            ReadOptions.Builder options = OptionGroups.given(table, history).main();
            return reader.apply(Source.joining(sources), options.progress(InputFiles.share(files, progress)));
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

    /** Reads the files, in the period that a flag gives, if one does. */
    public <T> T readInPeriod(Invocation call, BiFunction<Source, ReadOptions, T> reader) {
        Values flags = call.flags();
        Period period = flags.isSet(Fields.PERIOD) ? flags.get(Fields.PERIOD) : null;
        return read(
                call,
                (source, options) -> reader.apply(
                        source,
                        OptionGroups.given(history)
                                .withProfile("sales", options.period(period).build())));
    }
}
