/** Limits on input, and the advice that errors give. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal;

import org.jspecify.annotations.NullMarked;
