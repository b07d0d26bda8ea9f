/** Turns results into DataFrames, sentences and folders. */
@NullMarked
package dev.restock.spark.internal.result;

import org.jspecify.annotations.NullMarked;
