/** Benchmarks. Each pits shipped code, reached through its public API, against a baseline on the same inputs. */
@NullMarked
package dev.restock.benchmarks;

import org.jspecify.annotations.NullMarked;
