/** Runs the stages over a whole catalogue on one machine, and holds the finished plan. */
@NullMarked
package dev.restock.planner.internal.plan;

import org.jspecify.annotations.NullMarked;
