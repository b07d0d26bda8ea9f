/** Rows of cells from delimited text and workbooks. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.format;

import org.jspecify.annotations.NullMarked;
