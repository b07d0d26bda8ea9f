package dev.restock.cli.internal.input;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code plan} and {@code backtest} read: a history, and each item's fields. */
public final class CatalogueOptions {
    @Option(
            names = "--items",
            paramLabel = "FILE",
            description = "A table with an item a row and a field a column: costs, lead times, stock.")
    private @Nullable Path items;

    @Option(names = "--items-sheet", paramLabel = "NAME", description = "The sheet of the --items workbook.")
    private @Nullable String itemsSheet;

    @Option(names = "--settings", paramLabel = "FILE", description = "A TOML file with fields for all items.")
    private @Nullable Path settings;

    @Option(names = "--no-calibration", description = "The same as --calibration off.")
    private boolean noCalibration;

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    /** The history names the items, and {@code --item} is too easily typed for {@code --items}. */
    public static List<Field<?>> flags(Restock restock) {
        return restock.fields().stream()
                .filter(field -> !field.equals(Fields.ITEM) && !field.equals(Fields.LOCATION))
                .toList();
    }

    public List<Path> files() {
        return InputFiles.given(history.file(), items, settings);
    }

    public Catalogue read(Invocation call) {
        Values flags = call.flags();
        if (noCalibration) {
            flags = Values.builder()
                    .parse(Fields.CALIBRATION, "off", FieldFlags.ORIGIN)
                    .build()
                    .over(flags);
        }
        try (Progress progress = new Progress(call.console(), "Reading")) {
            CatalogueFiles files = CatalogueFiles.of(InputFiles.source(call, history.file()), history.options(progress))
                    .fields(flags);
            if (settings != null) {
                files.settings(InputFiles.source(call, settings));
            }
            if (items != null) {
                files.items(
                        InputFiles.source(call, items),
                        history.tableOptions().sheet(itemsSheet).build());
            }
            return files.read(call.restock().fields());
        }
    }
}
