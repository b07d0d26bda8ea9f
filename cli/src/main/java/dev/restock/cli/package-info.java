/**
 * The {@code restock} command. Each subcommand reads with {@code planner-io}, asks the planner and writes with {@code
 * planner-io}; no figure is worked out here. Results go to standard output, and all else to standard error.
 */
@NullMarked
package dev.restock.cli;

import org.jspecify.annotations.NullMarked;
