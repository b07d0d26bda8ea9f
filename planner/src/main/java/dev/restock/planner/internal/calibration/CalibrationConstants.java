package dev.restock.planner.internal.calibration;

import java.util.List;

/** Every tuned constant of calibration, with its reason. */
public final class CalibrationConstants {
    /** About how many items are replayed. Large ones are drawn more often, so these hold most of the units. */
    static final int ITEMS = 1000;

    /** Fewer origins would test a single stretch of the year. */
    static final int LEAST_ORIGINS = 3;

    /** At each origin the forecasters learn anew, which is most of calibration's time. */
    static final int MOST_ORIGINS = 4;

    /** Origins are this far apart, as far as the history allows, so that four of them span every season. */
    static final double YEARS_BETWEEN_ORIGINS = 0.25;

    /** An origin needs a year and this many periods more to know the seasons that today's forecast knows. */
    static final int SEASON_OVERLAP = 8;

    /** A forecast from one period says nothing about later ones. */
    static final int LEAST_KNOWN_PERIODS = 2;

    /** What the oldest replayed period counts against the latest. */
    static final double OLDEST_WEIGHT = 0.5;

    /** The factors that are replayed. Beyond the ends the fault is in the forecast's mean, which no spread mends. */
    static final List<Double> FACTORS = List.of(0.45, 1.0, 1.5, 2.5);

    /**
     * A class is widened only while serving a further share of demand, as large as the share that may be short, takes
     * less than this many times the catalogue's stock. What is short beyond that point are surges that no history
     * announced, and stock for them sits on the wrong items.
     */
    static final double DEAREST_WIDENING = 1;

    /**
     * A standing rule also serves from stock that earlier plans left, and from rounding up to whole units, so its spread may
     * be narrowed far. The forecast itself and today's order have no such reserve, and are narrowed to this at most.
     */
    static final double LEAST_FRESH_FACTOR = 0.85;

    /** A replay that stays this many times as short as allowed is pointed out. */
    static final double NOTABLE_SHORT_RATIO = 1.2;

    /** A catalogue of this many equal items gets half of its adjustment, as its replay is half luck. */
    public static final double HALF_TRUST_ITEMS = 5;

    /** A class of this many equal items gets half of its own difference from the catalogue. */
    static final double HALF_TRUST_CLASS_ITEMS = 20;

    /** Below this fill rate a history holds too many shortages to judge a spread by. */
    public static final double LEAST_FILL_RATE = 0.8;

    /** Above this one it holds too few. */
    public static final double MOST_FILL_RATE = 0.99;

    /** The same two ends for the chance of running out in a cycle. */
    static final double LEAST_STOCKOUT_PROBABILITY = 0.02;

    static final double MOST_STOCKOUT_PROBABILITY = 0.3;

    /** Where in its lot the position starts. Several starts average out the luck of when orders fall. */
    static final List<Double> PHASES = List.of(0.17, 0.5, 0.83);

    private CalibrationConstants() {}
}
