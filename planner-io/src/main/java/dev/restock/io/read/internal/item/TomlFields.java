package dev.restock.io.read.internal.item;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.source.Input;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fields from a TOML file: one item, or settings for many. */
public final class TomlFields {
    private final JsonParser parser;
    private final Field<?> field;
    private final String place;

    private TomlFields(JsonParser parser, Field<?> field, String place) {
        this.parser = parser;
        this.field = field;
        this.place = place;
    }

    /**
     * Reads the file. Each value remembers its line.
     *
     * @throws InputException for bad syntax, an unknown key or a bad value
     */
    public static Values read(Input source, List<Field<?>> vocabulary) {
        try {
            String text = source.text();
            try (JsonParser parser = new TomlFactory().createParser(text)) {
                return read(source, parser, text.lines().toList(), new FieldNames(vocabulary));
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    source.name() + (at == null || at.getLineNr() < 1 ? "" : ", line " + at.getLineNr()),
                    "",
                    "is not valid TOML (" + e.getOriginalMessage()
                            + "). Write each key once, as key = value, with a decimal"
                            + " point in numbers and straight quotes around text and percentages.");
        } catch (CharacterCodingException e) {
            throw source.refusal("is not UTF-8, the encoding of TOML. Save it as UTF-8.");
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    private static Values read(Input source, JsonParser parser, List<String> lines, FieldNames names)
            throws IOException {
        Values.Builder values = Values.builder(source.name());
        Set<Field<?>> seen = new HashSet<>();
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            String place = source.name() + lineOf(key, lines);
            Field<?> field = names.named(key);
            boolean section = parser.nextToken() == JsonToken.START_OBJECT;
            if (field == null) {
                FieldNames.FieldMatch usual = names.meaningOf(key);
                String nearest =
                        usual == null ? names.nearest(key) : usual.field().name();
                throw new InputException(
                        place,
                        "",
                        Words.quote(key) + " is not a field. "
                                + (section
                                        ? "Put every key at the top, without sections."
                                        : nearest == null
                                                ? "The command's --help lists them."
                                                : "Did you mean " + nearest + "?"));
            }
            if (!seen.add(field)) {
                throw new InputException(place, field.name(), "is given twice. Keep one.");
            }
            values.parse(field, new TomlFields(parser, field, place).value(), place);
        }
        return values.build();
    }

    /** The parser builds the whole document before it gives a token, and by then has forgotten the lines. */
    private static String lineOf(String key, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i)
                    .replace("\"", "")
                    .replace("'", "")
                    .replace("[", "")
                    .stripLeading();
            if (line.startsWith(key)) {
                String rest = line.substring(key.length()).stripLeading();
                if (rest.startsWith("=") || rest.startsWith("]") || rest.startsWith(".")) {
                    return ", line " + (i + 1);
                }
            }
        }
        return "";
    }

    private String value() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return scalar();
        }
        List<String> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            entries.add(
                    switch (parser.currentToken()) {
                        case START_OBJECT -> table();
                        case START_ARRAY -> parts();
                        default -> scalar();
                    });
        }
        return String.join("|", entries);
    }

    private String parts() throws IOException {
        List<String> parts = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            parts.add(part());
        }
        return String.join(":", parts);
    }

    private String table() throws IOException {
        List<String> keys = field.entryKeys();
        Map<String, String> given = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (!keys.contains(key)) {
                throw refusal(
                        keys.isEmpty()
                                ? "takes a value, not a table. Write " + field.name() + " = value."
                                : Words.quote(key) + " is not a key of its entries. Use " + String.join(", ", keys)
                                        + ", and put other fields above the first [[" + field.name() + "]].");
            }
            parser.nextToken();
            given.put(key, part());
        }
        List<String> parts = new ArrayList<>();
        for (String key : keys.subList(0, given.size())) {
            String part = given.get(key);
            if (part == null) {
                throw refusal("an entry lacks " + key + ". Add it.");
            }
            parts.add(part);
        }
        return String.join(":", parts);
    }

    private String part() throws IOException {
        String part = scalar();
        if (part.contains(":") || part.contains("|")) {
            throw refusal(Words.quote(part) + " holds : or |, which separate entries. Leave them out.");
        }
        return part;
    }

    private String scalar() throws IOException {
        JsonToken token = parser.currentToken();
        if (!token.isScalarValue()) {
            throw refusal(
                    field.entryKeys().isEmpty()
                            ? "takes a value, not a table. Write " + field.name() + " = value."
                            : "takes a list of entries with plain values. Start each with [[" + field.name() + "]].");
        }
        String text = parser.getText();
        if (token.isNumeric() && text.equals("NaN")) {
            throw refusal("nan is not a number. Write one, or leave the key out.");
        }
        return token.isNumeric() && text.equals("Infinity") ? "inf" : CellText.clean(text);
    }

    private InputException refusal(String problem) {
        return new InputException(place, field.name(), problem);
    }
}
