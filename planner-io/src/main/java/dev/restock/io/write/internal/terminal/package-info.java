/** Tables and lists for people, rounded and aligned. */
@NullMarked
package dev.restock.io.write.internal.terminal;

import org.jspecify.annotations.NullMarked;
