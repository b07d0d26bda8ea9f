package dev.restock.io.read.internal.item;

import dev.restock.api.Field;
import dev.restock.io.read.internal.Suggestions;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.WordList;
import dev.restock.io.read.internal.table.ColumnRole;
import dev.restock.io.read.internal.table.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the field that a column or a key names. */
final class FieldNames {
    /**
     * What a heading means.
     *
     * @param rank 0 for the field's own name, and higher for a less usual one
     */
    record FieldMatch(Field<?> field, int rank, FieldUnit measure) {}

    private static final int LEAST_SUGGESTED = 8;

    /** A unit takes at most this many words, as "in working days" does. */
    private static final int LONGEST_UNIT = 3;

    private final Map<String, Field<?>> own = new HashMap<>();
    private final Map<String, FieldMatch> usual = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    FieldNames(List<Field<?>> vocabulary) {
        for (Field<?> field : vocabulary) {
            own.put(CellText.key(field.name()), field);
            names.add(field.name());
            WordList others = Lexicon.orEmpty("field." + field.name());
            others.keys().forEach(key -> usual.put(key, new FieldMatch(field, others.rankOfKey(key), FieldUnit.OWN)));
        }
    }

    /** Returns the field of that name, in any case and spacing. */
    @Nullable
    Field<?> named(String name) {
        return own.get(CellText.key(name));
    }

    /** Returns the field that a heading means, by its own name or a usual one, perhaps with a unit; or null. */
    @Nullable
    FieldMatch meaningOf(String name) {
        Heading heading = Heading.of(name);
        if (!heading.remark().isEmpty() && !heading.remark().equals("%") && withoutUnit(name) == null) {
            return Lexicon.of("unit.none").has(heading.remark())
                    ? meaningOf(heading.subject())
                    : withUnit(heading.subject(), heading.remark());
        }
        FieldMatch meaning = withoutUnit(name);
        // "In stock?" holds yes or no.
        if (meaning != null && name.endsWith("?") && meaning.field.range() != null && meaning.rank > 0) {
            return null;
        }
        List<String> words = List.of(name.split("[ _/]+", -1));
        for (int cut = words.size() - 1; meaning == null && cut >= Math.max(1, words.size() - LONGEST_UNIT); cut--) {
            String unit = String.join(" ", words.subList(cut, words.size()));
            // "Stock unit" is no stock.
            meaning =
                    Lexicon.of("unit.piece").has(unit) ? null : withUnit(String.join(" ", words.subList(0, cut)), unit);
        }
        return meaning;
    }

    @Nullable
    FieldMatch withoutUnit(String name) {
        Field<?> field = named(name);
        return field == null ? usual.get(CellText.key(name)) : new FieldMatch(field, 0, FieldUnit.OWN);
    }

    private @Nullable FieldMatch withUnit(String subject, String unit) {
        FieldMatch meaning = withoutUnit(subject);
        FieldUnit measure = meaning == null ? null : FieldUnit.of(meaning.field, unit);
        return meaning == null || measure == null ? null : new FieldMatch(meaning.field, meaning.rank + 1, measure);
    }

    /** Returns the name of the field that was probably meant. */
    @Nullable
    String nearest(String name) {
        String nearest = Suggestions.nearest(name, names);
        if (nearest != null) {
            return nearest;
        }
        // Short usual names are a slip away from too many words, and a longer one is not meant by its first word.
        int length = CellText.key(name).length();
        String other = Suggestions.nearest(
                name,
                usual.keySet().stream()
                        .filter(key -> key.length() >= LEAST_SUGGESTED && key.length() <= length + 1)
                        .sorted()
                        .toList());
        return other == null
                ? null
                : Objects.requireNonNull(usual.get(other)).field.name();
    }

    /** Counts the cells of a row that name a field or the item. */
    int headerScore(List<String> row) {
        int score = 0;
        for (String cell : row) {
            score += meaningOf(cell) != null || ColumnRole.ITEM.rank(cell) >= 0 ? 1 : 0;
        }
        return score;
    }
}
