/** Runs policies through real sales. Not API. */
@NullMarked
package dev.restock.planner.internal.replay;

import org.jspecify.annotations.NullMarked;
