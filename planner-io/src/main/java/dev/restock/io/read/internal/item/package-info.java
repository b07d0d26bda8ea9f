/** Item tables and settings: from columns and keys to fields. Not part of the API. */
@NullMarked
package dev.restock.io.read.internal.item;

import org.jspecify.annotations.NullMarked;
