/** Joins the files that describe a catalogue into the input of the planner. */
@NullMarked
package dev.restock.io.catalogue;

import org.jspecify.annotations.NullMarked;
