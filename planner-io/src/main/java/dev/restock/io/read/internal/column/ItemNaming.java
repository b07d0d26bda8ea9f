package dev.restock.io.read.internal.column;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.ProductLabel;
import dev.restock.io.read.internal.cell.WordList;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.table.Header;
import dev.restock.io.read.internal.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a row names its item: by its code, or failing that by its name, with its size or colour where that is needed. */
public final class ItemNaming {
    private static final WordList NO_VARIANT = Lexicon.of("no_variant");

    /** What a buyer has engraved or printed on an item makes no other item of it. */
    private static final Pattern PERSONALISATION = Pattern.compile("(?i),? ?personali[sz]\\w*:.*");

    /** The column of codes, or -1. */
    public final int code;

    /** The column of names, or -1. */
    public final int name;

    private final Header header;
    private final int[] variants;

    /** What the file writes for a missing code. */
    private final String[] placeholders;

    private final int longestPlaceholder;

    /** Whether the variants of one code may be different goods. A SKU is one item. */
    private final boolean variantsMatter;

    private final boolean appendsVariants;

    /**
     * Decides from the table's sample.
     *
     * @param chosen whether the user named the column of codes
     */
    public ItemNaming(Table table, int code, boolean chosen, int name, int[] variants) {
        this.header = table.header();
        this.code = code;
        this.name = name;
        this.variants = variants.clone();
        placeholders = placeholders(table.sample());
        longestPlaceholder =
                Stream.of(placeholders).mapToInt(String::length).max().orElse(0);
        boolean hasSku = code >= 0
                && SalesRoles.ITEM.isCalled(header.name(code))
                && SalesRoles.ITEM.rank(header.name(code)) <= SalesRoles.ITEM.rank("sku id");
        variantsMatter = variants.length > 0 && code >= 0 && !hasSku;
        Map<String, String> variantOfCode = new HashMap<>();
        appendsVariants = variantsMatter
                && !chosen
                && table.sample().stream()
                        .filter(row -> !row.isBlank(code) && !variant(row).isEmpty())
                        .anyMatch(row -> !variant(row)
                                .equalsIgnoreCase(variantOfCode.computeIfAbsent(row.raw(code), key -> variant(row))));
    }

    /** Dashes are never a code, and a word such as "N/A" is none if it stands beside several names. */
    private String[] placeholders(List<Row> sample) {
        Map<String, Set<String>> names = new TreeMap<>();
        for (Row row : sample) {
            String key = CellText.key(row.raw(code));
            if (!row.isBlank(code)
                    && !row.isBlank(name)
                    && (key.isEmpty() || Lexicon.of("no_code").has(key))) {
                names.computeIfAbsent(row.raw(code), cell -> new HashSet<>()).add(row.raw(name));
            }
        }
        names.values().removeIf(beside -> beside.size() < 2);
        return Stream.concat(names.keySet().stream(), Stream.of("-", "--", "---", "–", "—"))
                .distinct()
                .toArray(String[]::new);
    }

    /** Returns whether the row's cell is the whole code, character for character. */
    public boolean isPlain(Row row) {
        return !appendsVariants && !row.isFormatted(code) && !lacksCode(row);
    }

    public boolean lacksCode(Row row) {
        if (row.length(code) > longestPlaceholder) {
            return false;
        }
        for (String placeholder : placeholders) {
            if (row.holds(code, placeholder)) {
                return true;
            }
        }
        return code >= 0 && row.isBlank(code);
    }

    public boolean isNameless(Row row) {
        return lacksCode(row) && CellText.isDashes(row.raw(name));
    }

    /** Returns whether a code that is met with two variants adds up different goods. */
    public boolean mayMergeVariants() {
        return variantsMatter && !appendsVariants;
    }

    /** Returns what identifies the row's item, or an empty string. */
    public String codeOf(Row row) {
        ProductLabel label = ProductLabel.of(row.text(lacksCode(row) ? name : code));
        boolean withVariant = label.name().isEmpty() && !label.code().isEmpty() && (appendsVariants || lacksCode(row));
        return withVariant ? withVariant(label.code(), variant(row)) : label.code();
    }

    public static String withVariant(String name, String variant) {
        return variant.isEmpty() ? name : name + " " + variant;
    }

    /** Returns the row's size, colour and the like, or an empty string. */
    public String variant(Row row) {
        String all = "";
        for (int column : variants) {
            String text = row.text(column);
            text = text.contains(":") ? PERSONALISATION.matcher(text).replaceFirst("") : text;
            all = text.isEmpty() || NO_VARIANT.has(text) ? all : (all + " " + text).strip();
        }
        return all;
    }

    public boolean hasVariants() {
        return variants.length > 0;
    }

    /** Returns the columns that name an item, for messages. */
    public String describe() {
        return header.quote(code) + (appendsVariants ? " with " + variantNames() : "");
    }

    /** Returns the columns that stand in for a missing code, for messages. */
    public String describeFallback() {
        return header.quote(name) + (hasVariants() ? " with " + variantNames() : "");
    }

    public boolean uses(int column) {
        return column == code || (appendsVariants && IntStream.of(variants).anyMatch(other -> other == column));
    }

    private String variantNames() {
        return header.list(IntStream.of(variants).boxed().toList());
    }
}
