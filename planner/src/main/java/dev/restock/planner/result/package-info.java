/** What the planner returns. No number here is NaN or infinite; one that does not apply is null. */
@NullMarked
package dev.restock.planner.result;

import org.jspecify.annotations.NullMarked;
