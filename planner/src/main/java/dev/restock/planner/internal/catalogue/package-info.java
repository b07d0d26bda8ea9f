/** Resolves a request into items that can each be planned alone, and places today in their calendar. */
@NullMarked
package dev.restock.planner.internal.catalogue;

import org.jspecify.annotations.NullMarked;
