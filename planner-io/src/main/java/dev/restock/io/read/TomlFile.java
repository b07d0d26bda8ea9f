package dev.restock.io.read;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.internal.item.TomlFields;
import java.util.List;
import java.util.Locale;

/** Fields from a TOML file: one item, or settings for many. */
public final class TomlFile {
    private TomlFile() {}

    /** Returns whether the name ends in {@code .toml}, in any case. */
    public static boolean looksLikeToml(Source source) {
        return source.name().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /**
     * Reads the file. Each value remembers its line.
     *
     * @throws InputException for bad syntax, an unknown key or a bad value
     */
    public static Values read(Source source, List<Field<?>> vocabulary) {
        return TomlFields.read(source.input, vocabulary);
    }
}
