/** The crashing-cost plugins. Only their provider classes are public, for {@code ServiceLoader}. */
@NullMarked
package dev.restock.crashing;

import org.jspecify.annotations.NullMarked;
