/** Streams items with known demand, under each combination of a parameter sweep, through solve or simulate. */
@NullMarked
package dev.restock.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
