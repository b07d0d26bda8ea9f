/** Tables for programs, at full precision: CSV, JSON and Excel. */
@NullMarked
package dev.restock.io.write.internal.file;

import org.jspecify.annotations.NullMarked;
