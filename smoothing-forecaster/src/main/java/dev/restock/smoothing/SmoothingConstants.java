package dev.restock.smoothing;

/** Every tuned constant of the forecast, with its reason. One set serves all data. */
final class SmoothingConstants {
    // The level

    /** Smoothing constants follow the variance of the noise to this power, which is what theory gives. */
    static final double NOISE_RESPONSE = 0.5;

    /** Smoothing that loses this share of the average loss against the best still gets 1 / e of its weight. */
    static final double DEVIANCE_TOLERANCE = 0.15;

    /** With fewer forecasts to judge by, the choice of smoothing would be noise. */
    static final int LEAST_FORECASTS = 30;

    /** About how many origins of each item are judged. More take time, and overlap too much to add anything. */
    static final int FORECASTS_AN_ITEM = 10;

    /** Keeps one forecast near zero from outweighing all others in the deviance, as a share of the item's mean. */
    static final double LEAST_LEVEL = 0.02;

    /** Without a choice, no average has a shorter memory than this: six weeks. */
    static final double SHORTEST_USUAL_MEMORY_YEARS = 0.115;

    /** Nor, in long periods, a larger constant than this, at which one period would set the level. */
    static final double FASTEST_USUAL_CONSTANT = 0.4;

    /** Dividing a period by a smaller index would blow up a chance sale. */
    static final double LEAST_DIVISOR = 0.25;

    // The trend

    /** The t statistic from which a slope counts. Levels that only wander rarely reach it. */
    static final double TREND_EVIDENCE = 4;

    /** A shorter history cannot tell growth from a launch. */
    static final int LEAST_TREND_PERIODS = 10;

    /** The slope of the later half may be this many times flatter before the trend is doubted, as it is noisier. */
    static final double LATER_SLOPE_TOLERANCE = 1.5;

    /** The share of the slope that is left after a year: 0.9 a week. Growth that goes on as it was is the exception. */
    static final double TREND_LEFT_AFTER_A_YEAR = 0.005;

    // Seasons

    /** The t statistic with which other cycles must predict a pooled pattern. */
    static final double CATALOGUE_EVIDENCE = 2.5;

    /** The same for one item's pattern. It is higher, since thousands of items each get a try. */
    static final double ITEM_EVIDENCE = 3;

    /** And for one item's pattern beyond a pooled one, which already explains most of what repeats. */
    static final double FURTHER_EVIDENCE = 7;

    /** With this many items behind a swing, it is no accident even if seen only once. */
    static final int BROAD_CATALOGUE = 20;

    /** A pooled pattern needs this many items, as the highest and the lowest are left out. */
    static final int LEAST_CATEGORY_ITEMS = 3;

    /** Ways to smooth a pattern are averaged with their explained variance to this power, so the best one leads. */
    static final double WIDTH_PREFERENCE = 12;

    /** How much items are taken to differ in their response to a pooled pattern, as a variance around 1. */
    static final double RESPONSE_VARIANCE = 0.25;

    /** A stronger response is the item's own pattern. */
    static final double MOST_RESPONSE = 3;

    /** At a pooled peak, the pattern counts as much as this many of the item's own periods there. */
    static final double PEAK_PRIOR_PERIODS = 1;

    /** And this many units more, since a few units are chance whatever the item's level. */
    static final double PEAK_PRIOR_UNITS = 5;

    /** A place of the cycle is a full peak or trough from this squared swing: half the level. */
    static final double PEAK_SQUARED_SWING = 0.25;

    /** The squared swing that a flat place counts as. Items hardly differ there. */
    static final double FLAT_SQUARED_SWING = 0.005;

    /** What the periods beside a place count, as a holiday moves from year to year. */
    static final double PEAK_NEIGHBOUR_WEIGHT = 0.25;

    // Events

    /** What a period with an event counts in the level. Not nothing, as some items are on promotion half of the time. */
    static final double EVENT_WEIGHT = 0.2;

    /** The smoothing constant of the level that an event is set against, on each side of it. */
    static final double EVENT_BASELINE_SMOOTHING = 0.15;

    /** How much an event's effect is taken to differ between occasions until repeats show it, as a relative variance. */
    static final double EVENT_VARIANCE = 0.05;

    /** Items are taken to differ in an event's effect at least this much, as a relative variance. */
    static final double LEAST_EFFECT_VARIANCE = 0.02;

    /** An event multiplies the level by at most this. Sales beyond it come from other buyers than the usual ones. */
    static final double LARGEST_EVENT_RATIO = 15;

    /** At this deviance from an expected effect, three standard deviations, an item is as likely to have another. */
    static final double EVENT_OUTLIER_DEVIANCE = 9;

    /** In how an event's effect on an item varies, the catalogue counts as much as this many of its own repeats. */
    static final double EVENT_POOL_REPEATS = 10;

    // Errors

    /** Errors are forgotten at this share of the level's pace, as a variance takes more periods to learn. */
    static final double ERROR_PACE = 0.08;

    /** A level from fewer periods says little about how later forecasts will do. */
    static final int LEAST_AGE = 3;

    /** Fewer items cannot show how the variance follows the level. */
    static final int LEAST_POOLED_ITEMS = 10;

    /** In an item's dispersion, the catalogue counts as much as this many of its own periods with a sale. */
    static final double POOL_WEIGHT = 20;

    /** In its drift, as much as this many of its own protection intervals. */
    static final double DRIFT_POOL_WEIGHT = 6;

    /** No burst is expected to exceed the demand of this many years, however large the bursts of a fading item were. */
    static final double LARGEST_BURST_YEARS = 1;

    /** Flattens the variance function where the items' levels hardly differ. */
    static final double SLOPE_DAMPING = 5;

    /** Caps the say of a very steady item in the usual drift. */
    static final double LEAST_SQUARED_VARIATION = 0.05;

    /** This share of the measured drift is there at once, as the level is never known. The rest grows with time. */
    static final double IMMEDIATE_DRIFT = 0.5;

    // Sparse demand

    /** The share of its weight that the usual frequency gets. Frequencies also change with time, which the weight does not know. */
    static final double FREQUENCY_TRUST = 0.35;

    /** Items are taken to differ in frequency at least this much, as a relative variance. */
    static final double LEAST_FREQUENCY_VARIANCE = 0.02;

    // New items

    /** An item is new for this many periods, over which its category fades out. */
    static final int NEW_PERIODS = 6;

    /** However alike a category's items are, it counts as at most this many units of a new one's own sales. */
    static final double MOST_CATEGORY_SALES = 4;

    /** An item that has sold one unit is taken to have waited this long for it; for n units, over n cubed. */
    static final double LONE_SALE_YEARS = 0.5;

    private SmoothingConstants() {}
}
