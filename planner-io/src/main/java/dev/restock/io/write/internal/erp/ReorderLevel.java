package dev.restock.io.write.internal.erp;

import dev.restock.planner.history.ItemKey;

/**
 * One item's rule at one place, in the figures that go into an import file.
 *
 * @param key the item and its location, as Restock knows them
 * @param whole whether the goods are counted in whole units
 */
record ReorderLevel(ItemKey key, double reorderPoint, double orderQuantity, boolean whole) {
    /** Returns the rule that keeps no stock. It does not count as whole, for which Odoo's minimum would be 1. */
    static ReorderLevel stopped(ItemKey key) {
        return new ReorderLevel(key, 0, 0, false);
    }
}
