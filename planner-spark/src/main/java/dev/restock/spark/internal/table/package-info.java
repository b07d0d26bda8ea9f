/** Takes rows from DataFrames and files, and splits them by item code. */
@NullMarked
package dev.restock.spark.internal.table;

import org.jspecify.annotations.NullMarked;
