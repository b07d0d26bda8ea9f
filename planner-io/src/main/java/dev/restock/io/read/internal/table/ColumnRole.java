package dev.restock.io.read.internal.table;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.WordList;
import java.util.Locale;

/** What a column can be for. The lexicon's list of the same name holds what shops and ERP systems call it. */
@SuppressWarnings("ImmutableEnumChecker") // a word list does not change once the lexicon is loaded
public enum ColumnRole {
    ITEM("--item-column", "product", "code", 12),
    DATE("--date-column", "date", "sale", 25),
    QUANTITY("--quantity-column", "quantity", "sale", 25),
    LOCATION("--location-column"),
    OUT_OF_STOCK("--out-of-stock-column"),
    PROMOTION(""),
    DESCRIPTION("", "product", "name", 20),
    VARIANT("", "variant", "product", 20),
    UNIT(""),
    STATUS("", "status", "document", 20),
    CANCELLED_FLAG(""),
    RETURN_FLAG(""),
    SOURCE(""),
    DESTINATION(""),
    QUANTITY_IN(""),
    QUANTITY_RETURNED(""),
    AMOUNT(""),
    ORDER(""),
    BUYER("");

    /** A path such as "Order Lines/Quantity" ranks as its last part, after every plain name. */
    private static final int PATH_PENALTY = 100;

    public final String flag;
    private final WordList names = Lexicon.of(key());
    private final WordList heads;
    private final WordList modifiers;
    private final int compoundRank;

    ColumnRole(String flag) {
        this(flag, "", "", WordList.ABSENT);
    }

    /** Creates a role that also goes by compounds of two kinds of word, such as "Item Ref no". */
    ColumnRole(String flag, String head, String modifier, int compoundRank) {
        this.flag = flag;
        this.heads = Lexicon.orEmpty("part." + head);
        this.modifiers = Lexicon.orEmpty("part." + modifier);
        this.compoundRank = compoundRank;
    }

    /** Returns its name in the lexicon and in profiles. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns a lower number for a likelier name, or -1 for one that does not name this role. */
    public int rank(String name) {
        // Spares the many periods of a wide header the search.
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            return WordList.ABSENT;
        }
        String key = CellText.key(Heading.of(name).subject().replace("#", "no"));
        int rank = names.rankOfKey(key);
        if (rank != WordList.ABSENT) {
            return rank;
        }
        if (compoundRank != WordList.ABSENT && Lexicon.isCompound(key, heads, modifiers)) {
            return compoundRank;
        }
        if (this == ITEM && Lexicon.isCompound(key, DESCRIPTION.heads, DESCRIPTION.modifiers)) {
            return rank("item name");
        }
        int slash = name.indexOf('/');
        boolean path =
                slash > 0 && this != DESCRIPTION && Lexicon.of("part.record").has(name.substring(0, slash));
        rank = path ? rank(name.substring(name.lastIndexOf('/') + 1)) : WordList.ABSENT;
        return rank == WordList.ABSENT ? rank : PATH_PENALTY + rank;
    }
}
