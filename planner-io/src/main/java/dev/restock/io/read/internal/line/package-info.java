/** What one line of a long history is: its columns, its order, its item, and whether it is a sale. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.line;

import org.jspecify.annotations.NullMarked;
