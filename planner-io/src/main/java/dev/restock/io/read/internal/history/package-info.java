/** From collected sales to each item's demand by period. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.history;

import org.jspecify.annotations.NullMarked;
