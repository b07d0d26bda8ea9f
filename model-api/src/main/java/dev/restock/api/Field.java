package dev.restock.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One input, declared once. Its name is a table column and a TOML key; with hyphens it is a flag. Fields are equal when
 * their names are.
 *
 * @param <T> the type of its value
 */
public final class Field<T> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private static final Map<String, Integer> SLOTS = new HashMap<>();

    /** Where {@link Values} keeps it. Fields of one name share a slot. */
    final int slot;

    private final String name;
    private final String description;
    private final Function<String, T> parser;
    private final UnaryOperator<T> check;
    private final @Nullable Range range;
    private final @Nullable String defaultText;
    private final @Nullable T defaultValue;
    private final List<String> entryKeys;

    private Field(
            String name,
            String description,
            Function<String, T> parser,
            UnaryOperator<T> check,
            @Nullable Range range,
            @Nullable String defaultText,
            List<String> entryKeys) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("Field name '" + name + "' must be lower case with underscores.");
        }
        synchronized (SLOTS) {
            this.slot = SLOTS.computeIfAbsent(name, first -> SLOTS.size());
        }
        this.name = name;
        this.description = description;
        this.parser = parser;
        this.check = check;
        this.range = range;
        this.defaultText = defaultText;
        this.defaultValue = defaultText == null ? null : check.apply(parser.apply(defaultText));
        this.entryKeys = List.copyOf(entryKeys);
    }

    /** Declares a number. */
    public static Field<Double> number(String name, Range range, String description) {
        return new Field<>(name, description, range::parse, range::check, range, null, List.of());
    }

    /** Declares free text. */
    public static Field<String> text(String name, String description) {
        return of(name, text -> text, description);
    }

    /** Declares one of an enum's constants, spelled in any case and with hyphens for underscores. */
    public static <E extends Enum<E>> Field<E> choice(String name, Class<E> type, String description) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(spelling(constant.name()), constant);
        }
        return of(
                name,
                text -> {
                    E choice = choices.get(spelling(text));
                    if (choice == null) {
                        throw new IllegalArgumentException(
                                "'" + text + "' is not known. Use one of " + String.join(", ", choices.keySet()) + ".");
                    }
                    return choice;
                },
                description);
    }

    private static String spelling(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Declares a value with a syntax of its own. The parser refuses text by throwing {@link IllegalArgumentException}
     * with a message for the user.
     */
    public static <T> Field<T> of(String name, Function<String, T> parser, String description) {
        return new Field<>(name, description, parser, value -> value, null, null, List.of());
    }

    /** Returns this field with a default, spelled as a user would. */
    public Field<T> withDefault(String text) {
        return new Field<>(name, description, parser, check, range, text, entryKeys);
    }

    /**
     * Returns this list field ({@code a:b|a:b}) with names for the parts of an entry, so that TOML can also give it as
     * an array of tables. A table may leave out the last keys.
     */
    public Field<T> withEntryKeys(String... keys) {
        return new Field<>(name, description, parser, check, range, defaultText, List.of(keys));
    }

    /**
     * Reads and checks a value.
     *
     * @throws InputException naming this field and the remedy
     */
    public T parse(String text) {
        try {
            return check.apply(parser.apply(text.strip()));
        } catch (IllegalArgumentException e) {
            throw new InputException("", name, String.valueOf(e.getMessage()));
        }
    }

    T checked(T value) {
        try {
            return check.apply(value);
        } catch (IllegalArgumentException e) {
            throw new InputException("", name, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the name, such as {@code order_cost}. */
    public String name() {
        return name;
    }

    /** Returns the flag, such as {@code --order-cost}. */
    public String flag() {
        return "--" + name.replace('_', '-');
    }

    /** Returns the text for the help. */
    public String description() {
        return description;
    }

    /** Returns the accepted numbers, or null if the field is not a number. */
    public @Nullable Range range() {
        return range;
    }

    /** Returns the default as a user would spell it, or null if there is none. */
    public @Nullable String defaultText() {
        return defaultText;
    }

    @Nullable
    T defaultValue() {
        return defaultValue;
    }

    /** Returns the names of a list entry's parts, in order; empty for other fields. */
    public List<String> entryKeys() {
        return entryKeys;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field<?> field && slot == field.slot;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
