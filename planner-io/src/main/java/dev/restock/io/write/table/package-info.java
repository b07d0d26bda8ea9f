/** What a table of results is made of. Each output column is declared once, for every format. */
@NullMarked
package dev.restock.io.write.table;

import org.jspecify.annotations.NullMarked;
