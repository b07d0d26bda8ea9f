package dev.restock.cli.internal.input;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.SideTable;
import dev.restock.io.read.Source;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands for a catalogue read: a history, each item's fields, and the side tables. */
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

    @Option(
            names = "--suppliers",
            paramLabel = "FILE",
            description = "A table with a supplier a row, whose fields hold for its items.")
    private @Nullable Path suppliers;

    @Option(
            names = "--open-orders",
            paramLabel = "FILE",
            description = "Purchase order lines: item, quantity, due_date. Replaces on_order.")
    private @Nullable Path openOrders;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "Past and coming promotions and holidays: event, from, to.")
    private @Nullable Path events;

    @Option(names = "--kits", paramLabel = "FILE", description = "The parts of kits: kit, item, quantity.")
    private @Nullable Path kits;

    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description = "Rows that replace the forecast's: item, period, mean, and perhaps sd.")
    private @Nullable Path forecast;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "The day of the decision. Default: the day after the history ends.")
    private @Nullable String today;

    @Option(names = "--no-calibration", description = "The same as --calibration off.")
    private boolean noCalibration;

    @Mixin
    private GoalOptions goal = new GoalOptions();

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    /** The history names the items, and {@code --item} is too easily typed for {@code --items}. */
    public static List<Field<?>> flags(Restock restock) {
        return restock.fields().stream()
                .filter(field -> !field.equals(Fields.ITEM) && !field.equals(Fields.LOCATION))
                .toList();
    }

    public List<Path> files() {
        return history.files(items, settings, suppliers, openOrders, events, kits, forecast);
    }

    private @Nullable Path fileOf(SideTable kind) {
        return switch (kind) {
            case EVENTS -> events;
            case OPEN_ORDERS -> openOrders;
            case KITS -> kits;
            case FORECAST -> forecast;
            case SUPPLIERS -> suppliers;
        };
    }

    private @Nullable LocalDate today() {
        if (today == null) {
            return null;
        }
        try {
            return LocalDate.parse(today.strip());
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "", "--today", "'" + today + "' is not understood. Use a date such as 2024-01-31.");
        }
    }

    public Catalogue read(Invocation call) {
        return history.read(call, sales -> read(call, sales));
    }

    private Catalogue read(Invocation call, Source sales) {
        Values flags = call.flags();
        if (noCalibration) {
            flags = Values.builder()
                    .parse(Fields.CALIBRATION, "off", FieldFlags.ORIGIN)
                    .build()
                    .over(flags);
        }
        try (Progress progress = new Progress(call.console(), "Reading")) {
            CatalogueFiles files = CatalogueFiles.of(sales, history.options(progress))
                    .fields(flags)
                    .today(today())
                    .goal(goal.goal())
                    .sideOptions(history.tableOptions().sheet(null).build());
            for (SideTable kind : SideTable.values()) {
                Path table = fileOf(kind);
                if (table != null) {
                    files.sideTable(kind, InputFiles.source(call, table));
                }
            }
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
