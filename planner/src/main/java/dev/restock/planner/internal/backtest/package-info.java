/** Replays plans on held-out sales, beside the textbook rule and the user's own. */
@NullMarked
package dev.restock.planner.internal.backtest;

import org.jspecify.annotations.NullMarked;
