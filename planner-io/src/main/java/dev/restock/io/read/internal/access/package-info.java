/** Lets Restock's own packages reach what the reader's public classes wrap. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.access;

import org.jspecify.annotations.NullMarked;
