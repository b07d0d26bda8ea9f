/**
 * The HTML report: one file that works offline. A command's results become a {@code Page}; the template writes its
 * overview, and the embedded script builds the searchable table and each item's charts from embedded JSON.
 */
@NullMarked
package dev.restock.io.write.internal.report;

import org.jspecify.annotations.NullMarked;
