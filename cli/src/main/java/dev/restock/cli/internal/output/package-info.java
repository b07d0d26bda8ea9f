/** The options that say where results go, and the summary that ends a run. */
@NullMarked
package dev.restock.cli.internal.output;

import org.jspecify.annotations.NullMarked;
