/** The columns of each command. */
@NullMarked
package dev.restock.io.write.internal.column;

import org.jspecify.annotations.NullMarked;
