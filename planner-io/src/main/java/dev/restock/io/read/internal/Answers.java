package dev.restock.io.read.internal;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.NumberText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.reading.Answer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user's profile says about one kind of table.
 *
 * @param origin the profile's file, for messages
 * @param text all of that file, which for a history may also have rules
 * @param values by key, which for a section's entry is {@code section.key}
 */
public record Answers(String origin, String text, Map<String, List<String>> values) {
    public static final Answers NONE = new Answers("", Map.of());

    /** The keys that hold one text. */
    public static final List<String> TEXTS =
            List.of("kind", "system", "sheet", "encoding", "decimal_mark", "date_order");

    /** The keys that hold a list, to which each answer adds. */
    public static final List<String> LISTS = List.of("headings", "harmless", "where");

    /** The sections, whose keys come from the table. */
    public static final List<String> SECTIONS = List.of("columns", "units", "answers");

    public Answers(String origin, Map<String, List<String>> values) {
        this(origin, "", values);
    }

    public List<String> all(String key) {
        return values.getOrDefault(key, List.of());
    }

    public @Nullable String get(String key) {
        return all(key).isEmpty() ? null : String.join("|", all(key));
    }

    /** Returns a section's entries by their own keys. */
    public Map<String, String> section(String name) {
        Map<String, String> entries = new LinkedHashMap<>();
        values.forEach((key, texts) -> {
            if (key.startsWith(name + ".")) {
                entries.put(key.substring(name.length() + 1), String.join("|", texts));
            }
        });
        return entries;
    }

    public boolean include(Answer answer) {
        return answer.settings().stream().allMatch(setting -> all(setting.key()).contains(setting.value()));
    }

    /** Throws {@link InputException} if the profile says that it is for another kind of table. */
    public void requireKind(String kind) {
        String own = get("kind");
        if (own != null && !own.equals(kind)) {
            throw new InputException(
                    origin,
                    "kind",
                    "is " + Words.quote(own) + ", but the table is read as " + kind
                            + ". Give it to its own table, as in --profile items=FILE.");
        }
    }

    /** Throws {@link InputException} if the profile gives a column to something else, which would do nothing. */
    public void requireRoles(Collection<String> roles) {
        for (String key : section("columns").keySet()) {
            if (!roles.contains(key)) {
                String nearest = Suggestions.nearest(key, roles);
                throw new InputException(
                        origin,
                        "columns",
                        Words.quote(key) + " is not a key here. "
                                + (nearest == null
                                        ? "Use one of " + Words.list(roles) + "."
                                        : "Did you mean " + nearest + "?"));
            }
        }
    }

    /** Returns how many units of stock each named unit holds, by the {@link CellText#key key} of its name. */
    public Map<String, Double> unitSizes() {
        Map<String, Double> sizes = new LinkedHashMap<>();
        section("units").forEach((unit, text) -> {
            NumberText size = NumberText.of(text);
            if (size == null || !(size.value(false) > 0)) {
                throw new InputException(
                        origin, "units." + unit, "is not a number above 0. Give the units of stock in one.");
            }
            sizes.put(CellText.key(unit), size.value(false));
        });
        return sizes;
    }
}
