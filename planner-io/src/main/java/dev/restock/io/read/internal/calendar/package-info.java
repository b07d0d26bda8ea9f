/** From the dates that a file spells to consecutive periods. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.calendar;

import org.jspecify.annotations.NullMarked;
