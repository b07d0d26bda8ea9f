/**
 * What a plugin and the planner share: fields and their values, and the four kinds of {@link
 * dev.restock.api.Plugin}. Everything here is immutable and safe to use from many threads.
 */
@NullMarked
package dev.restock.api;

import org.jspecify.annotations.NullMarked;
