/** The plugin {@code distribution-free}. Only its provider class is public, for {@code ServiceLoader}. */
@NullMarked
package dev.restock.distributionfree;

import org.jspecify.annotations.NullMarked;
