/**
 * Writes results. Each output column is declared once, as a {@link dev.restock.io.write.Column}; a {@link
 * dev.restock.io.write.Format} turns rows into bytes, and a {@link dev.restock.io.write.Destination} makes them appear
 * whole or not at all.
 */
@NullMarked
package dev.restock.io.write;

import org.jspecify.annotations.NullMarked;
