/** The one way in which Restock uses threads. */
@NullMarked
package dev.restock.planner.parallel;

import org.jspecify.annotations.NullMarked;
