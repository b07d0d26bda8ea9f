/**
 * Writes results. A {@link dev.restock.io.write.ResultTable} is a table in any format, a {@link
 * dev.restock.io.write.Report} a web page, and {@link dev.restock.io.write.ErpRules} a file for an ERP to import. A
 * {@link dev.restock.io.write.Destination} makes files appear whole or not at all.
 */
@NullMarked
package dev.restock.io.write;

import org.jspecify.annotations.NullMarked;
