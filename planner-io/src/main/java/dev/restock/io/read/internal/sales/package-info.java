/** The items, times and quantities of a history, collected line by line. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.sales;

import org.jspecify.annotations.NullMarked;
