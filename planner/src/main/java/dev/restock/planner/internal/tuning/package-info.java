/** The tuned constants that turn a forecast into a calibrated demand. */
@NullMarked
package dev.restock.planner.internal.tuning;

import org.jspecify.annotations.NullMarked;
