package dev.restock.io.catalogue;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ItemFields;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.TomlFile;
import dev.restock.io.read.internal.access.FurtherLocations;
import dev.restock.io.read.internal.access.ReaderInternals;
import dev.restock.io.read.internal.calendar.TimeRules;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.read.internal.item.PeriodVote;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.options.Recording;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.request.CatalogueGoal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Names the files of a catalogue, and reads them. An item's cell beats its location's and then its supplier's, then come {@link #fields} and the settings. */
public final class CatalogueFiles {

    private final Source history;
    private final ReadOptions.Builder historyOptions;
    private @Nullable Source items;
    private ReadOptions itemOptions = ReadOptions.DEFAULT;
    private @Nullable Source settings;
    private Values given = Values.NONE;
    private final Map<SideTable, Source> sideTables = new EnumMap<>(SideTable.class);
    private final Map<String, Source> profiles = new HashMap<>();
    private ReadOptions sideOptions = ReadOptions.DEFAULT;
    private @Nullable String currency;
    private Map<String, Double> exchangeRates = Map.of();
    private boolean countsDrafts = true;
    private boolean rebalances;
    private final FurtherLocations furtherLocations = new FurtherLocations();
    private @Nullable LocalDate today;
    private @Nullable CatalogueGoal goal;

    private CatalogueFiles(Source history, ReadOptions.Builder historyOptions) {
        this.history = history;
        this.historyOptions = historyOptions;
    }

    /** Starts with a sales history whose layout is inferred. */
    public static CatalogueFiles of(Source history) {
        return of(history, ReadOptions.builder());
    }

    /** Starts with a sales history. The field {@code period} beats the options' period. Reading leaves them as they are. */
    public static CatalogueFiles of(Source history, ReadOptions.Builder options) {
        return new CatalogueFiles(history, options);
    }

    /** Adds a table with an item a row and a field a column. */
    public CatalogueFiles items(Source table, ReadOptions options) {
        items = table;
        itemOptions = options;
        return this;
    }

    /** Adds a table of events, open orders or the like. */
    public CatalogueFiles sideTable(SideTable kind, Source table) {
        sideTables.put(kind, table);
        return this;
    }

    /** Sets how to read the side tables, and which of their codes are equal. */
    public CatalogueFiles sideOptions(ReadOptions options) {
        sideOptions = options;
        return this;
    }

    /**
     * Adds the profile of one table. It does nothing if there is no such table.
     *
     * @param kind one of {@link Inspection#KINDS}
     */
    public CatalogueFiles profile(String kind, Source toml) {
        profiles.put(Recording.kindAmong(Inspection.KINDS, kind), toml);
        return this;
    }

    /** Sets the day of the decision; null for the day after the history ends. */
    public CatalogueFiles today(@Nullable LocalDate day) {
        today = day;
        return this;
    }

    /** Sets one target or budget for the whole catalogue; null to plan each item on its own. */
    public CatalogueFiles goal(@Nullable CatalogueGoal forAll) {
        goal = forAll;
        return this;
    }

    /**
     * Sets the currency of costs and budgets, and what one unit of each other currency is worth in it.
     *
     * @param code null for the one that most prices are in
     */
    public CatalogueFiles currency(@Nullable String code, Map<String, Double> rates) {
        currency = code;
        exchangeRates = Map.copyOf(rates);
        return this;
    }

    /** Sets whether drafts among the open orders count as coming. They do unless this is called. */
    public CatalogueFiles countDrafts(boolean count) {
        countsDrafts = count;
        return this;
    }

    /** Sets whether today's orders also move surplus between locations that do not supply each other. */
    public CatalogueFiles rebalance(boolean on) {
        rebalances = on;
        return this;
    }

    /** Adds a TOML file with fields for all items. */
    public CatalogueFiles settings(Source toml) {
        settings = toml;
        return this;
    }

    /** Sets fields for all items. */
    public CatalogueFiles fields(Values values) {
        given = values;
        return this;
    }

    /**
     * Reads the files.
     *
     * @param vocabulary the fields that the files may set: {@link Restock#fields}
     * @throws InputException if a file as a whole is unusable
     */
    public Catalogue read(List<Field<?>> vocabulary) {
        Map<String, Recording> read = new TreeMap<>(Comparator.comparingInt(Inspection.KINDS::indexOf));
        Values common = settings == null ? given : given.over(TomlFile.read(settings, vocabulary));
        // The small file comes first, so that a fault in it does not wait for the large one.
        ItemFields fields = items == null
                ? null
                : ItemFields.read(items, watched(Inspection.ITEMS, items, itemOptions, read), vocabulary);
        SideTables sides = new SideTables(
                sideTables,
                sideOptions,
                kind -> ReaderInternals.settingsOf(watched(
                        Inspection.kindOf(kind), Objects.requireNonNull(sideTables.get(kind)), sideOptions, read)),
                vocabulary,
                countsDrafts);
        boolean needsDays = !common.isSet(Fields.PERIOD)
                && PeriodVote.of(
                                fields == null ? List.of(Values.NONE) : fields.soundRows(),
                                row -> sides.layers.fieldsOf(row.getOr(Fields.LOCATION, ""), row, common))
                        .needsDays();
        HistoryFile sales =
                HistoryFile.read(history, watched(Inspection.SALES, history, historyOptions(common, needsDays), read));
        if (fields != null) {
            sales = ReaderInternals.withCodesOf(fields, sales);
            CodeCheck.ask(
                    sales.history(),
                    Objects.requireNonNull(read.get(Inspection.SALES)),
                    ReaderInternals.lookupOf(fields),
                    Objects.requireNonNull(read.get(Inspection.ITEMS)));
        }
        FieldLookup lookup = fields == null ? null : ReaderInternals.lookupOf(fields);
        SupplyTables supply = new SupplyTables(sides, lookup, common, currency, exchangeRates);
        return new Catalogue(
                read.values().stream().map(Recording::reading).toList(),
                sales,
                lookup,
                sides,
                supply,
                new SupplyChains(sales.history(), lookup, sides, common, rebalances, furtherLocations.names),
                common,
                today,
                goal);
    }

    /** Returns the options with a table's profile, and starts the recording of that table. */
    private ReadOptions watched(String kind, Source table, ReadOptions options, Map<String, Recording> recordings) {
        Recording recording = new Recording(kind, table.name());
        recordings.put(kind, recording);
        Source profile = profiles.get(kind);
        return ReaderInternals.optionsOf(
                recording.watch(ReaderInternals.settingsOf(profile == null ? options : options.withProfile(profile))));
    }

    /** Returns a copy, since what one read works out from its files does not hold for the next. */
    private ReadOptions historyOptions(Values common, boolean needsDays) {
        ReadSettings options = ReaderInternals.settingsOf(historyOptions.build());
        TimeRules times = options.timeRules();
        return ReaderInternals.optionsOf(options.with(new TimeRules(
                times.order(),
                common.isSet(Fields.PERIOD) ? common.get(Fields.PERIOD) : times.period(),
                times.keepDays() || needsDays,
                times.from(),
                times.to(),
                today == null ? times.today() : today)));
    }
}
