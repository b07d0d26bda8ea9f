package dev.restock.io.catalogue;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ItemFields;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.internal.access.ReaderInternals;
import dev.restock.io.read.internal.calendar.DateText;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.options.Recording;
import dev.restock.io.reading.Reading;
import dev.restock.planner.Restock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Shows how one file would be read, without planning anything. */
public final class Inspection {
    static final String SALES = "sales";
    static final String ITEMS = "items";

    /** The kinds of table: {@code sales}, and the names of the options that take the others. */
    public static final List<String> KINDS = Stream.concat(
                    Stream.of(SALES, ITEMS), Stream.of(SideTable.values()).map(Inspection::kindOf))
            .toList();

    private Inspection() {}

    static String kindOf(SideTable table) {
        return table.name().toLowerCase(Locale.ROOT);
    }

    private static String known(String kind) {
        return Recording.kindAmong(KINDS, kind);
    }

    /**
     * Returns the kind that explains most of a file's columns, or the one that the options' profile is for.
     *
     * @param source opened once for each kind, so it cannot be a pipe
     * @param vocabulary {@link Restock#fields}
     */
    public static String kindOf(Source source, ReadOptions options, List<Field<?>> vocabulary) {
        String saved = ReaderInternals.settingsOf(options).answers().get("kind");
        if (saved != null) {
            return known(saved);
        }
        String best = SALES;
        double most = 0;
        for (String kind : KINDS) {
            double fit = fit(read(source, kind, options, vocabulary, true));
            if (fit > most) {
                best = kind;
                most = fit;
            }
        }
        return best;
    }

    /** A heading counts for more than a guess, and a kind that lacks a column for much less than one that has all. */
    private static double fit(Reading reading) {
        double columns = reading.columns().stream()
                .filter(column -> !column.roles().isEmpty())
                .mapToDouble(column ->
                        column.evidence().contains("heading") || DateText.parseAny(column.heading()) != null ? 1 : 0.6)
                .sum();
        boolean onlyDoubts =
                !reading.questions().isEmpty() && !reading.problem().contains("has no column");
        return reading.problem().isEmpty() || onlyDoubts ? columns : columns / 2;
    }

    /**
     * Reads a whole file. One that cannot be used gives a reading too, with its problem and the questions that may mend it.
     *
     * @param kind one of {@link #KINDS}
     * @param vocabulary {@link Restock#fields}
     * @throws InputException if there is no such kind
     */
    public static Reading read(Source source, String kind, ReadOptions options, List<Field<?>> vocabulary) {
        return read(source, known(kind), options, vocabulary, false);
    }

    private static Reading read(
            Source source, String kind, ReadOptions given, List<Field<?>> vocabulary, boolean onlyFirstRows) {
        Recording recording = new Recording(kind, source.name());
        try {
            ReadSettings settings = recording.watch(ReaderInternals.settingsOf(given));
            ReadOptions options = ReaderInternals.optionsOf(settings.with(
                    settings.answers(),
                    settings.observer().andThen(findings -> findings.onlyFirstRows = onlyFirstRows)));
            switch (kind) {
                case SALES -> HistoryFile.read(source, options);
                case ITEMS -> ItemFields.read(source, options, vocabulary);
                default ->
                    new SideTables(
                            Map.of(SideTable.valueOf(kind.toUpperCase(Locale.ROOT)), source),
                            options,
                            table -> ReaderInternals.settingsOf(options),
                            vocabulary,
                            true);
            }
            return recording.reading();
        } catch (InputException e) {
            return recording.findings().reading(kind, source.name(), String.valueOf(e.getMessage()));
        }
    }
}
