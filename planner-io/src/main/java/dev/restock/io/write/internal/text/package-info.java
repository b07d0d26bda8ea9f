/** Spells numbers, and keeps text from a user's file harmless in spreadsheets and terminals. */
@NullMarked
package dev.restock.io.write.internal.text;

import org.jspecify.annotations.NullMarked;
