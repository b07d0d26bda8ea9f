package dev.restock.planner.internal.catalogue;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a catalogue's items by code and location. */
final class ItemIndex {
    private final Map<String, List<ItemHistory>> byCode = new HashMap<>();
    private final Set<ItemKey> indexed = new HashSet<>();

    /** Indexes only the wanted codes, since most of a large catalogue is named by no other table. */
    ItemIndex(List<ItemHistory> items, Set<String> codes) {
        for (ItemHistory item : codes.isEmpty() ? List.<ItemHistory>of() : items) {
            if (codes.contains(item.key().item())) {
                byCode.computeIfAbsent(item.key().item(), code -> new ArrayList<>(1))
                        .add(item);
                indexed.add(item.key());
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
        if (indexed.contains(row)) {
            return List.of(row);
        }
        List<ItemHistory> places = withCode(row.item());
        boolean meant = row.location().isEmpty()
                || (places.size() == 1 && places.get(0).key().location().isEmpty());
        return meant ? places.stream().map(ItemHistory::key).toList() : List.of();
    }
}
