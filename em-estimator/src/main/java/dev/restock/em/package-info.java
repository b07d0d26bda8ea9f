/** The estimator {@code em}. Only its provider class is public, for {@code ServiceLoader}. */
@NullMarked
package dev.restock.em;

import org.jspecify.annotations.NullMarked;
