package dev.restock.planner.internal.cleaning;

/** Every tuned constant by which a history is cleaned, with its reason. */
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

    /** An item without stock that has been silent for longer was more likely dropped than sold out. */
    static final double MOST_SOLD_OUT_YEARS = 0.5;

    /** A silence at the end is no chance if it had less than one in e to this power, about a hundred and fifty. */
    static final double SILENCE_SURPRISE = 5;

    /** How many earlier periods show what is usual. */
    static final int USUAL_PERIODS = 8;

    /** A spike sells at least this many times the usual. Less is what a good week does. */
    static final double SPIKE_RATIO = 2.5;

    /** An item's spike also tops its largest recent period by this much. Otherwise it is one of the item's usual bursts. */
    static final double SPIKE_OVER_RECENT = 1.5;

    /** And it is this many standard deviations above its forecast. Sales have long upper tails, so the bar is high. */
    static final double SPIKE_SCORE = 6;

    /** Only an item whose standard deviation is below this share of its mean has spikes. In others, bursts are demand. */
    static final double STEADY_VARIATION = 0.5;

    /** An item's last period has collapsed below this share of its forecast. */
    static final double COLLAPSE_RATIO = 0.4;

    /** And this many standard deviations below it. Sales have short lower tails. */
    static final double COLLAPSE_SCORE = 2.5;

    /** A catalogue's total is steadier than an item, so a last period with a third missing already shows. */
    static final double CATALOGUE_COLLAPSE_RATIO = 0.7;

    /** The total must also be this many standard deviations from the usual. */
    static final double END_SCORE = 4;

    /** A catalogue's spike is its season if the same period of the year before rose nearly as much, within this factor. */
    static final double REPEAT_TOLERANCE = 1.25;

    private CleaningConstants() {}

    /** Returns how many periods make a history's end: about three weeks, and two periods at least. */
    static int endPeriods(int periodsPerYear) {
        return Math.max(2, 3 * periodsPerYear / 52);
    }

    /** A change that holds in over two thirds of the end is a new level, and is believed. */
    static boolean isLasting(int unusual, int periods) {
        return 3 * unusual > 2 * periods;
    }
}
