/** The stage "fit the catalogue": learns from a sample all that an item needs to know of the others. */
@NullMarked
package dev.restock.planner.internal.fit;

import org.jspecify.annotations.NullMarked;
