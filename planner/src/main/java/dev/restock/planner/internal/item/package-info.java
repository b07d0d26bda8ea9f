/** One item's problem, read from its fields and checked. Not API. */
@NullMarked
package dev.restock.planner.internal.item;

import org.jspecify.annotations.NullMarked;
