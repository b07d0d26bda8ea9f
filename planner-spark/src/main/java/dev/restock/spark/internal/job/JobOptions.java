package dev.restock.spark.internal.job;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.catalogue.CatalogueFiles;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.catalogue.internal.TextOptions.Arity;
import dev.restock.io.read.ReadOptions;
import dev.restock.io.read.Source;
import dev.restock.io.read.TomlFile;
import dev.restock.io.read.internal.Suggestions;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.fields.Fields;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fields and options as text, under the command line's names with underscores. Each machine parses them for itself.
 *
 * @param given an option that is repeated has a line for each value
 * @param origin where errors say that a field's value came from
 * @param settings the content of the TOML file that the option {@code settings} names
 * @param profiles by kind of table, the name of its profile's file and the text in it
 */
public record JobOptions(
        Map<String, String> given, String origin, @Nullable String settings, Map<String, List<String>> profiles)
        implements Serializable {
    /** The tables are not among them, since they may be DataFrames. */
    private static final Map<String, Arity> OPTIONS = Stream.of(
                    TextOptions.TABLE,
                    TextOptions.HISTORY,
                    TextOptions.CATALOGUE,
                    TextOptions.GOAL,
                    List.of(TextOptions.ORDER_BUDGET))
            .flatMap(List::stream)
            .filter(option -> !option.label().equals("FILE") || option.equals(TextOptions.SETTINGS))
            .collect(Collectors.toUnmodifiableMap(TextOptions.Option::name, TextOptions.Option::arity));

    private static final int MOST_PARTITIONS = 1_000_000;

    public JobOptions {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        profiles = new TreeMap<>(profiles);
    }

    /** Returns the name of a field or an option, which may be spelled as its flag. */
    public static String nameOf(String flag) {
        return flag.replaceFirst("^--", "").replace('-', '_');
    }

    public static String flagOf(String name) {
        return TextOptions.flagOf(name);
    }

    /** Returns whether an option needs no value on a command line. */
    public static boolean isSwitch(String name) {
        return name.equals("strict") || OPTIONS.get(name) == Arity.SWITCH;
    }

    public static boolean isRepeatable(String name) {
        return OPTIONS.get(name) == Arity.REPEATED || OPTIONS.get(name) == Arity.LIST;
    }

    private static Stream<String> optionNames() {
        return Stream.concat(OPTIONS.keySet().stream(), Stream.of("partitions"));
    }

    /** Throws {@link InputException} for a name that is not known, or a value that is not understood. */
    public void check(List<Field<?>> vocabulary) {
        List<String> known = Stream.concat(optionNames(), fieldsIn(vocabulary).map(Field::name))
                .map(JobOptions::flagOf)
                .sorted()
                .toList();
        for (String name : given.keySet()) {
            if (!known.contains(flagOf(name))) {
                String nearest = Suggestions.nearest(flagOf(name), known);
                throw new InputException(
                        "",
                        flagOf(name),
                        "is no field or option here. "
                                + (nearest == null ? "Leave it out." : "Did you mean " + nearest + "?"));
            }
        }
        Values common = common(vocabulary);
        if (common.isSet(Fields.REPLACES) || common.isSet(Fields.LIKE)) {
            throw new InputException(
                    "",
                    "",
                    "replaces or like is set for all items, so they cannot be split. Give it in the item table.");
        }
        history(common);
        // This parses the options, and reads no file.
        parsed().applyTo(CatalogueFiles.of(Source.ofText("", "")));
        parsed().orderBudget();
        partitions();
    }

    private static Stream<Field<?>> fieldsIn(List<Field<?>> vocabulary) {
        return vocabulary.stream()
                .filter(field -> !field.equals(Fields.ITEM) && !field.equals(Fields.LOCATION))
                .filter(field -> optionNames().noneMatch(field.name()::equals));
    }

    /** Returns the fields that hold for every item without a cell of its own. */
    public Values common(List<Field<?>> vocabulary) {
        Values.Builder flags = Values.builder();
        fieldsIn(vocabulary).forEach(field -> flags.parse(field, given.getOrDefault(field.name(), ""), origin));
        Values fields = parsed().fields(origin).over(flags.build());
        String toml = settings;
        if (toml == null) {
            return fields;
        }
        return fields.over(TomlFile.read(Source.ofText(given.getOrDefault("settings", ""), toml), vocabulary));
    }

    /** Returns the profile of a kind of table, or null. */
    public @Nullable Source profile(String kind) {
        List<String> file = profiles.get(kind);
        return file == null ? null : Source.ofText(file.get(0), file.get(1));
    }

    /** Returns the options that the command line has too. */
    public TextOptions parsed() {
        Map<String, List<String>> values = new HashMap<>();
        given.forEach((name, text) -> values.put(
                name,
                isRepeatable(name)
                        ? List.of(text.split(OPTIONS.get(name) == Arity.LIST ? "[\n,]" : "\n", -1))
                        : List.of(text)));
        return TextOptions.of(values);
    }

    public ReadOptions.Builder history(Values common) {
        return parsed().main().period(common.isSet(Fields.PERIOD) ? common.get(Fields.PERIOD) : null);
    }

    /** Returns the number of parts, or null to go by the size of the input. */
    public @Nullable Integer partitions() {
        String text = given.get("partitions");
        return text == null ? null : wholeNumber("partitions", text, 1, MOST_PARTITIONS);
    }

    /** Parses an option, or throws {@link InputException}. */
    public static int wholeNumber(String name, String text, int least, int most) {
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw new InputException(
                    "",
                    flagOf(name),
                    Words.quote(text) + " is not understood. Use a whole number from " + least + " to " + most + ".");
        }
        return number;
    }
}
