/** The stage "policy": one item's standing rule, as a pure function of the item and the fitted catalogue. */
@NullMarked
package dev.restock.planner.internal.policy;

import org.jspecify.annotations.NullMarked;
