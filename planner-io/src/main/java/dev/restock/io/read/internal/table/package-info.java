/** A header with its data rows, and what its columns are for. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.table;

import org.jspecify.annotations.NullMarked;
