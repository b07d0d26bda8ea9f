/** Maps a catalogue's items on several threads, with progress. */
@NullMarked
package dev.restock.planner.internal.parallel;

import org.jspecify.annotations.NullMarked;
