/** Decides what one item needs from its supplier's next order. */
@NullMarked
package dev.restock.planner.internal.replenishment;

import org.jspecify.annotations.NullMarked;
