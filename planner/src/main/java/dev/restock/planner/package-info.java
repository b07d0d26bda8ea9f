/**
 * The planner's entry point, {@link dev.restock.planner.Restock}. It takes {@code fields} and a {@code history}, and
 * returns a {@code result}. It does no I/O. Packages named {@code internal} are not API and may change in any release.
 */
@NullMarked
package dev.restock.planner;

import org.jspecify.annotations.NullMarked;
