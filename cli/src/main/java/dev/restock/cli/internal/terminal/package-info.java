/** The standard streams, and the progress bar. */
@NullMarked
package dev.restock.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
