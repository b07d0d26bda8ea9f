/** The stage "forecast by period": asks the item's forecaster, applies the user's own figures, and chooses the distribution of demand. */
@NullMarked
package dev.restock.planner.internal.forecast;

import org.jspecify.annotations.NullMarked;
