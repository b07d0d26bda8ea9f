/** Limits on input, and suggestions for mistyped names. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal;

import org.jspecify.annotations.NullMarked;
