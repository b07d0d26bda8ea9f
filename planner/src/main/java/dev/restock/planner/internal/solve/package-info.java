/** Takes one item from its fields to its result, whatever the method. Not API. */
@NullMarked
package dev.restock.planner.internal.solve;

import org.jspecify.annotations.NullMarked;
