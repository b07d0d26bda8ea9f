/** Searches in one variable, shared by the methods. Not API. */
@NullMarked
package dev.restock.planner.internal.search;

import org.jspecify.annotations.NullMarked;
