/** What Restock's own front ends share: the command line, the page and Spark. */
@NullMarked
package dev.restock.io.catalogue.internal;

import org.jspecify.annotations.NullMarked;
