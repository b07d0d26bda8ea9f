/** Draws the items that catalogue-wide figures are learned from. */
@NullMarked
package dev.restock.planner.internal.sampling;

import org.jspecify.annotations.NullMarked;
