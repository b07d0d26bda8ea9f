/** Scores plans on public sales histories that they have not seen, with a replay of its own. */
@NullMarked
package dev.restock.benchmarks.service;

import org.jspecify.annotations.NullMarked;
