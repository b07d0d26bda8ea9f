package dev.restock.cli;

import dev.restock.api.Values;
import dev.restock.io.read.TomlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code simulate} read: one item from flags and TOML, or a table of them. */
final class ItemOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "One item as a .toml file, or a table with an item a row. - is a table on standard input.")
    private @Nullable Path file;

    @Option(names = "--settings", paramLabel = "FILE", description = "A TOML file with fields for all items.")
    private @Nullable Path settings;

    @Option(
            names = "--vary",
            paramLabel = "FIELD=a,b,c",
            description = "Try each of these values. Repeat it to try every combination.")
    private List<String> vary = new ArrayList<>();

    @Mixin
    private TableOptions table = new TableOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    List<Path> files() {
        return Inputs.given(file, settings);
    }

    Cases read(Call call) {
        boolean single = file == null || TomlFile.looksLikeToml(Inputs.source(call, file));
        Values common =
                call.flags().over(Inputs.toml(call, single ? file : null)).over(Inputs.toml(call, settings));
        Sweep sweep = new Sweep(vary, call.restock().fields());
        return new Cases(call, single ? null : file, table, common, sweep, threads.count());
    }
}
