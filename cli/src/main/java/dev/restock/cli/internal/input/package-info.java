/** The options that name input files and say how to read them. */
@NullMarked
package dev.restock.cli.internal.input;

import org.jspecify.annotations.NullMarked;
