/** One class for each command. Each reads, asks the planner and writes. */
@NullMarked
package dev.restock.cli.internal.command;

import org.jspecify.annotations.NullMarked;
