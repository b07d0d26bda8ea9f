/** The layouts that Odoo and ERPNext import. */
@NullMarked
package dev.restock.io.write.internal.erp;

import org.jspecify.annotations.NullMarked;
