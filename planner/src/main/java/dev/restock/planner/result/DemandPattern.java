package dev.restock.planner.result;

import java.util.Locale;

/** The classes of Syntetos, Boylan and Croston: by how often an item sells and how much its sales vary in size. */
public enum DemandPattern {
    /** Often, in similar amounts. */
    SMOOTH,
    /** Often, in very different amounts. */
    ERRATIC,
    /** Rarely, in similar amounts. */
    INTERMITTENT,
    /** Rarely, in very different amounts. */
    LUMPY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
