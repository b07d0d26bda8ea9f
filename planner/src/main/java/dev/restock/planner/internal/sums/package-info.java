/** Sums over items that come out the same in any order, so that threads and a cluster agree. */
@NullMarked
package dev.restock.planner.internal.sums;

import org.jspecify.annotations.NullMarked;
