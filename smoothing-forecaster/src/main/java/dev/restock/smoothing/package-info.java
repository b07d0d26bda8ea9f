/** The default forecaster: exponential smoothing of the level, with seasons and forecast errors pooled over the catalogue. */
@NullMarked
package dev.restock.smoothing;

import org.jspecify.annotations.NullMarked;
