/** Lines that overlapping exports repeat, across files or within one. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.overlap;

import org.jspecify.annotations.NullMarked;
