package dev.restock.planner.internal.calibration;

import java.util.List;

/** The constants of calibration. */
final class CalibrationConstants {
    /** About how many items are replayed. Large ones are drawn more often, so these hold most of the units. */
    static final int ITEMS = 1000;

    /** Each origin needs the forecasters to learn anew. Fewer than three would test a single stretch of the year. */
    static final int LEAST_ORIGINS = 3;

    static final int MOST_ORIGINS = 6;

    /** A forecast from one period says nothing about later ones. */
    static final int LEAST_KNOWN_PERIODS = 2;

    /** What the oldest replayed period counts against the latest. */
    static final double OLDEST_WEIGHT = 0.5;

    /** Beyond these factors the fault is in the forecast's mean, which no spread mends. */
    static final double LEAST_FACTOR = 0.6;

    static final double MOST_FACTOR = 2.5;

    /** A catalogue of this many equal items gets half of its adjustment, as its replay is half luck. */
    static final double HALF_TRUST_ITEMS = 5;

    /** A class of this many equal items gets half of its own difference from the catalogue. */
    static final double HALF_TRUST_CLASS_ITEMS = 20;

    /** Beyond these targets a history holds too few shortages, or too many, to judge a spread by. */
    static final double LEAST_FILL_RATE = 0.8;

    static final double MOST_FILL_RATE = 0.99;
    static final double LEAST_STOCKOUT_PROBABILITY = 0.02;
    static final double MOST_STOCKOUT_PROBABILITY = 0.3;

    /** Where in its lot the position starts. Several starts average out the luck of when orders fall. */
    static final List<Double> PHASES = List.of(0.17, 0.5, 0.83);

    private CalibrationConstants() {}
}
