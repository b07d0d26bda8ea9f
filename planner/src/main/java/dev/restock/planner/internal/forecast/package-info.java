/** Estimates of coming demand and of their own error. Not API. */
@NullMarked
package dev.restock.planner.internal.forecast;

import org.jspecify.annotations.NullMarked;
