/** Runs the planner's stages on the parts, and merges what the whole catalogue must agree on. */
@NullMarked
package dev.restock.spark.internal.stage;

import org.jspecify.annotations.NullMarked;
