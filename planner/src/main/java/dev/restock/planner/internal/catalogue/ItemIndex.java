package dev.restock.planner.internal.catalogue;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a catalogue's items by code and location. */
final class ItemIndex {
    private final Map<String, List<ItemHistory>> byCode = new HashMap<>();

    /** Indexes only the wanted codes, since most of a large catalogue is named by no other table. */
    ItemIndex(List<ItemHistory> items, Set<String> codes) {
        for (ItemHistory item : codes.isEmpty() ? List.<ItemHistory>of() : items) {
            if (codes.contains(item.key().item())) {
                byCode.computeIfAbsent(item.key().item(), code -> new ArrayList<>(1))
                        .add(item);
            }
        }
    }

    /** Returns an item's history at each of its locations. */
    List<ItemHistory> withCode(String code) {
        return byCode.getOrDefault(code, List.of());
    }

    /**
     * Returns the items that a row of another table may mean. A row without a location may mean any of the item's, and
     * an item that is planned without a location takes the rows of every one.
     */
    List<ItemKey> meantBy(ItemKey row) {
        List<ItemKey> keys = withCode(row.item()).stream().map(ItemHistory::key).toList();
        if (keys.contains(row)) {
            return List.of(row);
        }
        return row.location().isEmpty() || keys.equals(List.of(ItemKey.of(row.item()))) ? keys : List.of();
    }
}
