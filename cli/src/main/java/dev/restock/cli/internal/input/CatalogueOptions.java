package dev.restock.cli.internal.input;

import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.SideTable;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.read.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands for a catalogue read: a history, each item's fields, and the side tables. */
public final class CatalogueOptions {
    @Mixin
    private CommandSpec catalogue = OptionGroups.of(TextOptions.CATALOGUE);

    @Mixin
    private CommandSpec goal = OptionGroups.of(TextOptions.GOAL);

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    public List<Path> files() {
        return history.files(catalogue.options().stream()
                .filter(option -> option.type() == Path.class)
                .map(option -> option.<Path>getValue())
                .toArray(Path[]::new));
    }

    public Catalogue read(Invocation call) {
        return history.read(call, (sales, options) -> {
            TextOptions given = OptionGroups.given(catalogue, goal, history.table, history.history);
            Path settings = OptionGroups.file(catalogue, "settings");
            Path items = OptionGroups.file(catalogue, "items");

            CatalogueFiles files = given.applyTo(CatalogueFiles.of(sales, options)
                            .fields(given.fields(FieldFlags.ORIGIN).over(call.flags())))
                    .sideOptions(given.sideTables());
            for (SideTable kind : SideTable.values()) {
                Path table = OptionGroups.file(catalogue, kind.name().toLowerCase(Locale.ROOT));
                if (table != null) {
                    files.sideTable(kind, InputFiles.source(call, table));
                }
            }
            given.profiles().forEach((kind, file) -> files.profile(kind, Source.of(file)));
            if (settings != null) {
                files.settings(InputFiles.source(call, settings));
            }
            if (items != null) {
                files.items(InputFiles.source(call, items), given.items());
            }
            return files.read(call.restock().fields());
        });
    }
}
