/** What a catalogue is planned from, besides its history and fields. */
@NullMarked
package dev.restock.planner.request;

import org.jspecify.annotations.NullMarked;
