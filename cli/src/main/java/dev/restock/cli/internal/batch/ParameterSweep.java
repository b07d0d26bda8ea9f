package dev.restock.cli.internal.batch;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.write.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every combination of the values given by {@code --vary}, with the last field changing fastest. */
public final class ParameterSweep {
    /** The rows that a sweep may give. More would be a slip, and take hours. */
    static final int MOST_ROWS = 1_000_000;

    private static final String ORIGIN = "--vary";

    /** One value of one field: as the planner takes it, and as the output shows it. */
    private record SweptValue(Values values, Object shown) {}

    private final List<Field<?>> fields = new ArrayList<>();
    private final List<List<SweptValue>> choices = new ArrayList<>();
    private long size = 1;

    /**
     * Reads arguments of the form {@code FIELD=a,b,c}.
     *
     * @throws InputException for an unknown field, a wrong value or too many combinations
     */
    ParameterSweep(List<String> arguments, List<Field<?>> known) {
        Map<String, Field<?>> byName = new LinkedHashMap<>();
        known.forEach(field -> byName.put(field.name(), field));
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            if (parts.length < 2) {
                throw refusal("'" + argument + "' has no values. Write FIELD=a,b,c, such as order_cost=100,200.");
            }
            String name = parts[0].strip().replace('-', '_');
            Field<?> field = byName.get(name);
            if (field == null) {
                throw refusal("'" + parts[0] + "' is not a field." + Wording.didYouMean(name, byName.keySet()));
            }
            add(field, parts[1].split(",", -1));
        }
    }

    private void add(Field<?> field, String[] texts) {
        if (fields.contains(field)) {
            throw refusal(field + " is varied twice. Give all its values in one list.");
        }
        size *= texts.length;
        if (size > MOST_ROWS) {
            throw refusal("the sweep has more than " + MOST_ROWS + " combinations. Vary fewer values.");
        }
        fields.add(field);
        choices.add(
                Arrays.stream(texts).map(text -> choice(field, text.strip())).toList());
    }

    private static SweptValue choice(Field<?> field, String text) {
        if (text.isEmpty()) {
            throw refusal(field + " has an empty value. Put one comma between values.");
        }
        Values values = Values.builder().parse(field, text, ORIGIN).build();
        return new SweptValue(
                values, values.get(field) instanceof Double number && Double.isFinite(number) ? number : text);
    }

    private static InputException refusal(String problem) {
        return new InputException(ORIGIN, "", problem);
    }

    public List<Field<?>> fields() {
        return fields;
    }

    /** Returns the number of combinations: 1 if nothing is varied. */
    int size() {
        return (int) size;
    }

    /** Returns the item with one combination laid over it; a varied field beats even a cell. */
    Values apply(int combination, Values item) {
        Values values = item;
        for (SweptValue choice : combination(combination)) {
            values = choice.values().over(values);
        }
        return values;
    }

    List<Object> shown(int combination) {
        return fields.isEmpty()
                ? List.of()
                : combination(combination).stream().map(SweptValue::shown).toList();
    }

    private List<SweptValue> combination(int index) {
        SweptValue[] chosen = new SweptValue[choices.size()];
        int rest = index;
        for (int i = chosen.length - 1; i >= 0; i--) {
            chosen[i] = choices.get(i).get(rest % choices.get(i).size());
            rest /= choices.get(i).size();
        }
        return Arrays.asList(chosen);
    }
}
