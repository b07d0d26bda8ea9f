package dev.restock.planner.internal.cleaning;

/** The constants by which a history is cleaned. */
final class CleaningConstants {
    /** A lone peak counts as at most this many times the next largest period, which real bursts rarely exceed. */
    static final double OUTLIER_RATIO = 4;

    /** With fewer periods that sold, nothing is known to be unusual. */
    static final int LEAST_SALES = 5;

    /** A shorter silence may be a holiday or a stock-out. */
    static final double LEAST_IDLE_YEARS = 0.25;

    /** An item is obsolete if its silence had less than one chance in e to this power, about a thousand. */
    static final double OBSOLESCENCE_SURPRISE = 7;

    /** A silence this long has covered every season, so it settles even an item that sold only once. */
    static final double MOST_IDLE_YEARS = 1.5;

    private CleaningConstants() {}
}
