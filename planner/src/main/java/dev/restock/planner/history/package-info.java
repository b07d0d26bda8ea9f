/** Demand by item and period, as the planner takes it. */
@NullMarked
package dev.restock.planner.history;

import org.jspecify.annotations.NullMarked;
