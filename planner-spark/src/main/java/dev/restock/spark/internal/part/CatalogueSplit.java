package dev.restock.spark.internal.part;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.catalogue.SideTable;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.internal.access.FurtherLocations;
import dev.restock.io.read.internal.access.ReaderInternals;
import dev.restock.io.read.internal.format.RowBlock;
import dev.restock.io.read.internal.format.TableHead;
import dev.restock.io.read.internal.history.HistoryPart;
import dev.restock.io.read.internal.history.HistorySums;
import dev.restock.io.read.internal.history.HistoryTables;
import dev.restock.io.read.internal.source.Input;
import dev.restock.io.reading.Reading;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.planning.PreparedCatalogue;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.request.GivenForecast;
import dev.restock.planner.request.PlanRequest;
import dev.restock.spark.internal.job.JobOptions;
import dev.restock.spark.internal.job.Machine;
import dev.restock.spark.internal.job.Passes;
import dev.restock.spark.internal.table.MeasuredTable;
import dev.restock.spark.internal.table.TableKind;
import dev.restock.spark.internal.table.TableSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Splits a catalogue's tables into parts, and tells each part what the reader must know of the whole. */
public final class CatalogueSplit {
    private CatalogueSplit() {}

    /**
     * Returns one part for each partition. Each pass over them reads the shuffled rows again.
     *
     * @param forecasting whether only a forecast is wanted
     * @throws InputException if a table is unusable, or cannot be split
     */
    public static JavaRDD<Part> of(
            JavaSparkContext context, Map<TableKind, TableSource> sources, JobOptions options, boolean forecasting) {
        options.check(Machine.installed().fields());
        Map<TableKind, MeasuredTable> measured = new TreeMap<>();
        Map<TableKind, TableHead> heads = new TreeMap<>();
        sources.forEach((kind, source) -> measured.put(kind, new MeasuredTable(kind, source, options)));
        measured.forEach((kind, table) -> heads.put(kind, table.head()));
        Map<TableKind, List<RowBlock>> whole = new TreeMap<>();
        for (TableKind kind : List.of(TableKind.SUPPLIERS, TableKind.LOCATIONS)) {
            MeasuredTable table = measured.remove(kind);
            if (table != null) {
                whole.put(
                        kind,
                        Passes.collect(
                                table.split(1).values(), parcel -> parcel.get().rows()));
            }
        }
        MeasuredTable kits = measured.remove(TableKind.KITS);
        PartRows.Tables tables = new PartRows.Tables(options, heads, whole, Machine.pluginNames());

        int count = Objects.requireNonNullElse(
                options.partitions(),
                Math.max(
                        context.defaultParallelism(),
                        measured.values().stream()
                                .mapToInt(MeasuredTable::partsNeeded)
                                .max()
                                .orElseThrow()));
        JavaRDD<PartRows> parts = PartRows.of(
                measured.values().stream()
                        .map(table -> table.split(count))
                        .reduce(JavaPairRDD::union)
                        .orElseThrow(),
                count,
                tables);
        Survey survey = Passes.reduce(parts, Survey::of, Survey::plus);
        JavaRDD<PartRows> allKits = kits == null ? null : PartRows.of(kits.split(1), 1, tables);
        List<Reading> ofKits = allKits == null ? List.of() : Passes.collect(allKits, CatalogueSplit::readingOfKits);
        if (survey.linked() || survey.mayMatchByName() || kits != null) {
            parts = LinkedCodes.regroup(parts, allKits, tables, survey.mayMatchByName());
        }
        return read(parts, survey, tables, forecasting, ofKits);
    }

    private static Reading readingOfKits(PartRows kits) {
        ReadOptions options =
                ReaderInternals.optionsOf(TableKind.KITS.settings(kits.tables().options()));
        return Inspection.read(kits.source(TableKind.KITS), TableKind.KITS.toString(), options, List.of());
    }

    private static JavaRDD<Part> read(
            JavaRDD<PartRows> parts, Survey survey, PartRows.Tables tables, boolean forecasting, List<Reading> ofKits) {
        HistorySums sums =
                survey.history().hasStockOuts() || tables.options().parsed().today() != null
                        ? Passes.reduce(parts, part -> sumsOf(part, survey), HistorySums::plus)
                        : null;
        Set<String> givenPeriods = new TreeSet<>();
        if (tables.has(TableKind.FORECAST)) {
            Passes.collect(
                            parts,
                            part -> read(part, survey, sums).request().givenForecast().stream()
                                    .map(GivenForecast::period)
                                    .distinct()
                                    .toList())
                    .forEach(givenPeriods::addAll);
        }
        return parts.map(part -> {
            Catalogue files = read(part, survey, sums);
            PlanRequest request = files.request().toBuilder()
                    .orderBudget(tables.options().parsed().orderBudget())
                    .build();
            return new Part(
                    part.index(),
                    files,
                    Stream.concat(files.readings().stream(), ofKits.stream()).toList(),
                    new ResolvedCatalogue(
                            forecasting ? PreparedCatalogue.forForecast(request) : request,
                            givenPeriods,
                            ItemWorkers.ONE));
        });
    }

    private static Input salesOf(PartRows part, Survey survey, @Nullable HistorySums sums) {
        return Input.of(
                part.tables().head(TableKind.SALES).origin(),
                new HistoryPart(
                        part.table(TableKind.SALES),
                        survey.history(),
                        survey.vote().needsDays(),
                        sums));
    }

    private static HistorySums sumsOf(PartRows part, Survey survey) {
        try (HistoryTables sales = new HistoryTables(
                salesOf(part, survey, null),
                TableKind.SALES.settings(part.tables().options()))) {
            return sales.sums();
        }
    }

    private static Catalogue read(PartRows part, Survey survey, @Nullable HistorySums sums) {
        JobOptions options = part.tables().options();
        List<Field<?>> vocabulary = Machine.installed().fields();
        Values common = options.common(vocabulary);
        CatalogueFiles files = CatalogueFiles.of(
                        ReaderInternals.sourceOf(salesOf(part, survey, sums)), options.history(common))
                .fields(common)
                .sideOptions(TableKind.EVENTS.readOptions(options));
        options.parsed().applyTo(files);
        FurtherLocations.of(files).names.addAll(survey.locations());
        for (TableKind kind : part.tables().heads().keySet()) {
            Source profile = options.profile(kind.toString());
            // The kits were read with theirs, and have been written anew.
            if (profile != null && kind != TableKind.KITS) {
                files.profile(kind.toString(), profile);
            }
            SideTable side = kind.side();
            if (side != null) {
                files.sideTable(side, part.source(kind));
            } else if (kind == TableKind.ITEMS) {
                files.items(part.source(kind), kind.readOptions(options));
            }
        }
        return files.read(vocabulary);
    }

    /**
     * One part, read as one machine reads a whole catalogue.
     *
     * @param index its number, which is that of its partition
     * @param files what was read
     * @param readings those of the files, and that of the kits as the user gave them
     */
    public record Part(int index, Catalogue files, List<Reading> readings, ResolvedCatalogue items) {}
}
