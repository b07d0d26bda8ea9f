/** Parts of a catalogue, each with all the rows of some codes, which the reader of one machine can read. */
@NullMarked
package dev.restock.spark.internal.part;

import org.jspecify.annotations.NullMarked;
