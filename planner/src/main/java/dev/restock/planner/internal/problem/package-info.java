/** One item's inventory problem, which is its parameters with its demand, and the decision that a method reaches. */
@NullMarked
package dev.restock.planner.internal.problem;

import org.jspecify.annotations.NullMarked;
