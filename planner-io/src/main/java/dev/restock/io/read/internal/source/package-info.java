/** The bytes and characters of a file or pipe, unpacked and decoded within the limits. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.source;

import org.jspecify.annotations.NullMarked;
