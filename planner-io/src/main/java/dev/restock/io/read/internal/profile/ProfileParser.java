package dev.restock.io.read.internal.profile;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.restock.api.InputException;
import dev.restock.io.read.internal.calendar.DateOrder;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.table.Condition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a profile from TOML, and refuses what it does not know, since a mistyped rule would do nothing. */
final class ProfileParser {
    private static final List<String> KEYS = List.of(
            "name", "signatures", "columns", "rules", "date_order", "item_in_headings", "locations_may_be_blank");

    /** Deeper than any profile nests. */
    private static final int DEEPEST = 5;

    private final String origin;

    private ProfileParser(String origin) {
        this.origin = origin;
    }

    static Profile parse(String text, String origin, boolean bundled) throws IOException {
        ProfileParser parser = new ProfileParser(origin);
        try (JsonParser tokens = new TomlFactory().createParser(text)) {
            tokens.nextToken();
            return parser.profile(parser.table(parser.value(tokens, 0), "", KEYS), bundled);
        } catch (JsonProcessingException e) {
            boolean placed = e.getLocation() != null && e.getLocation().getLineNr() > 0;
            throw new InputException(
                    origin + (placed ? ", line " + e.getLocation().getLineNr() : ""),
                    "",
                    "is not valid TOML (" + e.getOriginalMessage() + "). Write key = \"value\", with straight quotes.");
        }
    }

    /** Returns a map, a list or a text. */
    private Object value(JsonParser tokens, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw refusal("", "nests too deeply. Compare it with the example in docs/profiles.md.");
        }
        if (tokens.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> table = new LinkedHashMap<>();
            while (tokens.nextToken() == JsonToken.FIELD_NAME) {
                String key = tokens.currentName();
                tokens.nextToken();
                table.put(key, value(tokens, depth + 1));
            }
            return table;
        }
        if (tokens.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (tokens.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(tokens, depth + 1));
            }
            return list;
        }
        return tokens.getText();
    }

    private Profile profile(Map<String, Object> top, boolean bundled) {
        Map<String, String> columns = new LinkedHashMap<>();
        table(top.getOrDefault("columns", Map.of()), "columns", Profile.COLUMN_KEYS)
                .forEach((key, names) -> columns.put(key, String.join("|", texts(names, key))));
        String order = choice(top, "date_order", List.of("dmy", "mdy", "ymd"));
        return new Profile(
                text(top.getOrDefault("name", origin), "name"),
                bundled,
                list(top.get("signatures")).stream()
                        .map(signature -> texts(signature, "signatures"))
                        .toList(),
                columns,
                list(top.get("rules")).stream().map(this::rule).toList(),
                order.isEmpty() ? null : DateOrder.valueOf(order.toUpperCase(Locale.ROOT)),
                isSet(top, "item_in_headings"),
                isSet(top, "locations_may_be_blank"));
    }

    private Profile.LineRule rule(Object value) {
        Map<String, Object> rule = table(value, "rules", List.of("when", "lines", "because"));
        List<String> conditions = texts(rule.get("when"), "when");
        String kind = choice(rule, "lines", List.of("sale", "return", "left out"));
        if (conditions.isEmpty() || kind.isEmpty()) {
            throw refusal(
                    "rules",
                    "a rule needs both when and lines, as in when = [\"Status=void\"] and lines = \"left out\".");
        }
        return new Profile.LineRule(
                conditions.stream()
                        .map(text -> Condition.parse(text, origin, "when"))
                        .toList(),
                Profile.LineKind.valueOf(kind.replace(' ', '_').toUpperCase(Locale.ROOT)),
                text(rule.getOrDefault("because", ""), "because"));
    }

    private Map<String, Object> table(Object value, String field, List<String> keys) {
        if (!(value instanceof Map<?, ?> given)) {
            throw refusal(field, "takes a table with the keys " + String.join(", ", keys) + ".");
        }
        Map<String, Object> table = new LinkedHashMap<>();
        given.forEach((key, entry) -> table.put(key.toString(), entry));
        for (String key : table.keySet()) {
            if (!keys.contains(key)) {
                throw refusal(field, Words.quote(key) + " is not a key here. Use " + String.join(", ", keys) + ".");
            }
        }
        return table;
    }

    private boolean isSet(Map<String, Object> table, String key) {
        return choice(table, key, List.of("true", "false")).equals("true");
    }

    private String choice(Map<String, Object> table, String key, List<String> allowed) {
        String given = text(table.getOrDefault(key, ""), key);
        if (table.containsKey(key) && !allowed.contains(given)) {
            throw refusal(key, Words.quote(given) + " is not understood. Use one of " + Words.list(allowed) + ".");
        }
        return given;
    }

    /** A lone value is a list of one. */
    private static List<?> list(@Nullable Object value) {
        return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    }

    private List<String> texts(@Nullable Object value, String key) {
        return list(value).stream().map(entry -> text(entry, key)).toList();
    }

    private String text(Object value, String key) {
        if (!(value instanceof String text)) {
            throw refusal(key, "takes a text in quotes here, not a list or a table.");
        }
        return CellText.clean(text);
    }

    private InputException refusal(String field, String problem) {
        return new InputException(origin, field, problem);
    }
}
