/** ABC classes, and the demand patterns of Syntetos and Boylan. */
@NullMarked
package dev.restock.planner.internal.classification;

import org.jspecify.annotations.NullMarked;
