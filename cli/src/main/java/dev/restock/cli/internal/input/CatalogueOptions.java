package dev.restock.cli.internal.input;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ItemFields;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.Period;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code plan} and {@code backtest} read: a history, and each item's fields. */
public final class CatalogueOptions {
    private static final double WEEK = Period.WEEK.days();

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
        Values common = call.flags().over(InputFiles.toml(call, settings));
        if (noCalibration) {
            common = Values.builder()
                    .parse(Fields.CALIBRATION, "off", FieldFlags.ORIGIN)
                    .build()
                    .over(common);
        }
        // The small file comes first, so that a fault in it does not wait for the large one.
        ItemFields fields = items == null
                ? null
                : ItemFields.read(
                        InputFiles.source(call, items),
                        history.tableOptions().sheet(itemsSheet).build(),
                        call.restock().fields());
        return new Catalogue(history.read(call, common, needsDays(common, fields), HistoryFile::read), fields, common);
    }

    /** Within a week, the busy weekdays decide the reorder point. Demand that is given a period keeps its usual period. */
    private static boolean needsDays(Values common, @Nullable ItemFields fields) {
        if (common.isSet(Fields.PERIOD)) {
            return false;
        }
        long majority = 0;
        for (Values row : fields == null ? List.of(Values.NONE) : fields.soundRows()) {
            Values values = row.over(common);
            if (values.isSet(Fields.DEMAND_MEAN) || values.isSet(Fields.DEMAND_SD)) {
                return false;
            }
            majority += values.getOr(Fields.LEAD_TIME_DAYS, WEEK) < WEEK ? 1 : -1;
        }
        return majority > 0;
    }
}
