/** What the user says about a file. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.options;

import org.jspecify.annotations.NullMarked;
