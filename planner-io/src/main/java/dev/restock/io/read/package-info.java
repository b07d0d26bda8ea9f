/** Reads sales histories, item tables and TOML settings as people and their systems save them. */
@NullMarked
package dev.restock.io.read;

import org.jspecify.annotations.NullMarked;
