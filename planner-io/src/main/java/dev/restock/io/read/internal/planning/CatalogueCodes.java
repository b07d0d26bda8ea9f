package dev.restock.io.read.internal.planning;

import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.table.CodeRules;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells the codes and locations of other tables as the catalogue does, so that the planner can match them exactly. */
public final class CatalogueCodes {
    private final CodeRules rules;
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, String> locations = new HashMap<>();

    public CatalogueCodes(List<ItemHistory> items, ReadSettings options) {
        rules = new CodeRules(options);
        items.forEach(item -> spell(item.key()));
    }

    /** Returns the catalogue's spelling. A code that it lacks keeps the first spelling that is asked for. */
    public synchronized String code(String code) {
        return codes.computeIfAbsent(rules.fold(code), folded -> code);
    }

    public synchronized ItemKey spell(ItemKey key) {
        return new ItemKey(
                code(key.item()), locations.computeIfAbsent(rules.fold(key.location()), folded -> key.location()));
    }
}
