/** What every command runs with: the parsed arguments, fields as flags, and the exit codes. */
@NullMarked
package dev.restock.cli.internal.invocation;

import org.jspecify.annotations.NullMarked;
