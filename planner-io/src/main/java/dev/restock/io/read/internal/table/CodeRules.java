package dev.restock.io.read.internal.table;

import dev.restock.io.read.internal.cell.CellText;
import dev.restock.io.read.internal.cell.Wildcard;
import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.planner.history.ItemKey;
import java.util.List;

/** Which codes are one item, and which are left out. Histories and item tables share these rules. */
public final class CodeRules {
    private final boolean caseSensitive;
    private final List<String> excluded;

    public CodeRules(ReadSettings options) {
        caseSensitive = options.caseSensitiveItems();
        excluded = options.excludeItems().stream()
                .map(pattern -> fold(CellText.clean(pattern.strip())))
                .toList();
    }

    public String fold(String code) {
        return caseSensitive ? code : CellText.fold(code);
    }

    /** Returns the key under which all spellings of an item are equal. */
    public ItemKey identity(ItemKey key) {
        String item = fold(key.item());
        String location = fold(key.location());
        return item.equals(key.item()) && location.equals(key.location()) ? key : new ItemKey(item, location);
    }

    public boolean excludes(String code) {
        for (String pattern : excluded) {
            if (Wildcard.matches(pattern, fold(code))) {
                return true;
            }
        }
        return false;
    }
}
