/**
 * Writes results. Each output column is declared once, as a {@link dev.restock.io.internal.write.Column}; a {@link
 * dev.restock.io.internal.write.Format} turns rows into bytes, and a {@link dev.restock.io.internal.write.Destination} makes them appear
 * whole or not at all.
 */
@NullMarked
package dev.restock.io.internal.write;

import org.jspecify.annotations.NullMarked;
