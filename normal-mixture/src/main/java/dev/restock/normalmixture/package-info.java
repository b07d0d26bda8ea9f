/** The plugin {@code normal-mixture}. Only its provider class is public, for {@code ServiceLoader}. */
@NullMarked
package dev.restock.normalmixture;

import org.jspecify.annotations.NullMarked;
