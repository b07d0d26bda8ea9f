package dev.restock.io.write.internal.erp;

import dev.restock.planner.history.ItemKey;

/**
 * One item's rule at one place, in the figures that go into an import file.
 *
 * @param key the item and its location, as Restock knows them
 * @param whole whether the goods are counted in whole units
 */
record ReorderLevel(ItemKey key, double reorderPoint, double orderQuantity, boolean whole) {}
