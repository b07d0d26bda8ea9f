/** The ways to arrange a history in a table: long, wide and transposed. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.layout;

import org.jspecify.annotations.NullMarked;
