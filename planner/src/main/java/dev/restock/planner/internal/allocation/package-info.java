/** The stage "allocate": picks one policy from each item's frontier, so that the catalogue meets its goal. */
@NullMarked
package dev.restock.planner.internal.allocation;

import org.jspecify.annotations.NullMarked;
