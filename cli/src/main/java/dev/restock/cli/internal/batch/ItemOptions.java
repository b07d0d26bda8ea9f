package dev.restock.cli.internal.batch;

import dev.restock.api.Values;
import dev.restock.cli.internal.input.InputFiles;
import dev.restock.cli.internal.input.OptionGroups;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.ThreadsOption;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.read.TomlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code simulate} read: one item from flags and TOML, or a table of them. */
public final class ItemOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "One item as a .toml file, or a table with an item a row. - is a table on standard input.")
    private @Nullable Path file;

    @Mixin
    private CommandSpec settings = OptionGroups.of(List.of(TextOptions.SETTINGS));

    @Option(
            names = "--vary",
            paramLabel = "FIELD=a,b,c",
            description = "Try each of these values. Repeat it to try every combination.")
    List<String> vary = new ArrayList<>();

    @Mixin
    CommandSpec table = OptionGroups.of(Stream.concat(TextOptions.TABLE.stream(), Stream.of(TextOptions.PROFILE))
            .toList());

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    public List<Path> files() {
        return InputFiles.given(file, OptionGroups.file(settings, "settings"));
    }

    public ItemBatch read(Invocation call) {
        boolean single = file == null || TomlFile.looksLikeToml(InputFiles.source(call, file));
        Values common = call.flags()
                .over(InputFiles.toml(call, single ? file : null))
                .over(InputFiles.toml(call, OptionGroups.file(settings, "settings")));
        return new ItemBatch(call, this, single ? null : file, common);
    }
}
