package dev.restock.planner.internal.support;

import dev.restock.api.Field;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** What to tell the user about one item, collected while it is read and solved. */
public final class ItemNotes {
    /** The few "field = text" strings there are, which a large catalogue would otherwise hold a million times. */
    private static final Map<String, Map<String, String>> DEFAULT_TEXTS = new ConcurrentHashMap<>();

    private final List<Message> notes = new ArrayList<>(2);
    private final List<String> defaults = new ArrayList<>();

    private final UnaryOperator<String> inputNames;

    /** Starts notes that name each input as the library does. */
    public ItemNotes() {
        this(UnaryOperator.identity());
    }

    public ItemNotes(UnaryOperator<String> inputNames) {
        this.inputNames = inputNames;
    }

    public void note(Message message) {
        notes.add(message);
    }

    public void note(String pattern, Object... arguments) {
        notes.add(Message.of(pattern, arguments));
    }

    public void doubt(String attention, String pattern, Object... arguments) {
        notes.add(Message.doubt(attention, pattern, arguments));
    }

    /** Records that the field was unset and {@code text} stood in. */
    public void assumed(Field<?> field, String text) {
        Map<String, String> texts = DEFAULT_TEXTS.get(field.name());
        String known = texts == null ? null : texts.get(text);
        defaults.add(
                known != null
                        ? known
                        : DEFAULT_TEXTS
                                .computeIfAbsent(field.name(), absent -> new ConcurrentHashMap<>())
                                .computeIfAbsent(text, absent -> field.name() + " = " + text));
    }

    /** Records that {@code text} stood in for the field if that is unset, in place of what was recorded for it. */
    public void assumedInstead(Field<?> field, Values values, String text) {
        if (!values.isSet(field)) {
            String start = field.name() + " = ";
            defaults.removeIf(earlier -> earlier.startsWith(start));
            assumed(field, text);
        }
    }

    /** Returns the field's value, and records it if that is its default. */
    public <T> T read(Values values, Field<T> field) {
        if (!values.isSet(field)) {
            assumed(field, String.valueOf(field.defaultText()));
        }
        return values.get(field);
    }

    /** Returns the field's value, or else records and returns {@code otherwise}. */
    public <T> T read(Values values, Field<T> field, T otherwise, String text) {
        T value = values.find(field);
        if (value == null) {
            assumed(field, text);
        }
        return value == null ? otherwise : value;
    }

    public List<String> sentences() {
        return Message.texts(notes, inputNames);
    }

    /** Returns a few words for each reason that a buyer should look at the item. */
    public List<String> attention() {
        return notes.isEmpty()
                ? List.of()
                : notes.stream()
                        .map(Message::attention)
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .toList();
    }

    public List<Message> messages() {
        return List.copyOf(notes);
    }

    /** Returns the notes that call for attention. */
    public List<Message> doubts() {
        return notes.stream().filter(note -> !note.attention().isEmpty()).toList();
    }

    public List<String> defaults() {
        return List.copyOf(defaults);
    }
}
