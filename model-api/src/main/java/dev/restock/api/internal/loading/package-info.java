/** Finds plugins, decides which can be used, and guards the planner against the faults of those from outside. {@link dev.restock.api.Plugins} is the only way in. */
@NullMarked
package dev.restock.api.internal.loading;

import org.jspecify.annotations.NullMarked;
