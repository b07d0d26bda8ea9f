/** What the text of one cell means. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.cell;

import org.jspecify.annotations.NullMarked;
