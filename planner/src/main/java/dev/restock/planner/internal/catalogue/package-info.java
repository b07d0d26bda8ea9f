/** Plans and backtests a whole catalogue. Not API. */
@NullMarked
package dev.restock.planner.internal.catalogue;

import org.jspecify.annotations.NullMarked;
