package dev.restock.planner.internal.forecast.tuning;

import java.util.List;

/**
 * Every tuned constant of the planner's forecast and calibration, with its reason. One set serves all data. A forecaster
 * plugin keeps its own.
 */
public final class ForecastConstants {
    // Cleaning the history

    /** A lone peak counts as at most this many times the next largest period, which real bursts rarely exceed. */
    public static final double OUTLIER_RATIO = 4;

    /** With fewer periods that sold, nothing is known to be unusual. */
    public static final int LEAST_SALES = 5;

    /** A silence of nearly two years puts even an item that sold only once in doubt. */
    public static final double MOST_IDLE_YEARS = 1.85;

    /** An item without stock that has been silent for over four months was more likely dropped than sold out. */
    public static final double MOST_SOLD_OUT_YEARS = 0.35;

    /** A silence is unusual if it had less than one chance in e to this power, about a hundred and fifty. */
    public static final double SILENCE_SURPRISE = 5;

    /** Where the item has no stock, one chance in twenty is enough. */
    public static final double SOLD_OUT_SURPRISE = 3;

    /** A silence that has ended takes one in a thousand, since a long history has many tries. */
    public static final double OUTAGE_SURPRISE = 7;

    /** A silence is judged by the half year before it, and by this many periods at least. */
    public static final int LEAST_PERIODS_BEFORE_SILENCE = 24;

    /** An item sells as before if it reaches this share of that. Less may be stray units, or its low season. */
    public static final double RESUMED_SHARE = 0.33;

    /** Beside a silence, a period of a constant seller counts as cut short below this share of its mean. */
    public static final double PART_PERIOD_SHARE = 0.7;

    /** The usual chances of a comeback count as much as this many of the catalogue's own silences. */
    public static final double USUAL_SILENCES = 5;

    /** An item that is silent with stock on the shelf is not out of supply, which leaves this share of its chance. */
    public static final double COMEBACK_SHARE_WITH_STOCK = 0.5;

    /** A shorter silence may be a holiday or a stock-out, and makes no item obsolete. */
    public static final double LEAST_IDLE_YEARS = 0.25;

    /** Below this chance of a comeback an item is obsolete: stock for it would mostly sit. */
    public static final double LEAST_COMEBACK_CHANCE = 0.2;

    /** From this chance it is stocked as before. An item that comes back needs all its stock, not the expected share. */
    public static final double FULL_COMEBACK_CHANCE = 0.5;

    /** Fewer weeks show no course of a launch, and no settled rate. */
    public static final int LEAST_LAUNCH_WEEKS = 4;

    /** The first weeks of a launch are left out if their mean and that of the rest differ by this factor. */
    public static final double LAUNCH_RATIO = 2;

    /** Weeks follow a course if their squared steps are under this many times their variance. Chance gives 2. */
    public static final double COURSE_RATIO = 0.85;

    /** The rest has settled if it varies by less than this share of its mean, beyond chance arrivals. */
    public static final double SETTLED_VARIATION = 0.25;

    /** A forecast is pointed out from this many times the item's best period. Growth and seasons rarely reach it. */
    public static final double FAR_ABOVE_RATIO = 2;

    /** How many earlier periods show what is usual. */
    public static final int USUAL_PERIODS = 8;

    /** A spike sells at least this many times the usual. Less is what a good week does. */
    public static final double SPIKE_RATIO = 2.5;

    /** An item's spike also tops its largest recent period by this much. Otherwise it is one of the item's usual bursts. */
    public static final double SPIKE_OVER_RECENT = 1.5;

    /** And it is this many standard deviations above its forecast. Sales have long upper tails, so the bar is high. */
    public static final double SPIKE_SCORE = 6;

    /** Only an item whose standard deviation is below this share of its mean has spikes. In others, bursts are demand. */
    public static final double STEADY_VARIATION = 0.5;

    /** An item's last period has collapsed below this share of its forecast. */
    public static final double COLLAPSE_RATIO = 0.4;

    /** And this many standard deviations below it. Sales have short lower tails. */
    public static final double COLLAPSE_SCORE = 2.5;

    /** A catalogue's total is steadier than an item, so a last period with a third missing already shows. */
    public static final double CATALOGUE_COLLAPSE_RATIO = 0.7;

    /** The total must also be this many standard deviations from the usual. */
    public static final double END_SCORE = 4;

    /** A catalogue's spike is its season if the same period of the year before rose nearly as much, within this factor. */
    public static final double REPEAT_TOLERANCE = 1.25;

    // The standing rule

    /** Stock for bursts beyond this many times the item's largest period would only sit. */
    public static final double LARGEST_BURST = 2;

    /** The variance between the intervals must be this many times that within them to be worth a mixture's work. */
    public static final double MATERIAL_SWING = 2;

    /** Enough for the usual time, the rise and the peak. Each one adds to the time of the policy search. */
    public static final int MOST_REGIMES = 3;

    // Choosing a distribution

    /** A family is usable only if it reaches this share of the forecast's spread. */
    public static final double LEAST_SPREAD_REACHED = 0.97;

    /** And only if demand over a lead time is negative at most this often. */
    public static final double MOST_NEGATIVE = 0.02;

    /** Richer families are tried where the misfit is this many times its degrees of freedom, plus {@link #BAD_FIT_BASE}. */
    public static final double BAD_FIT = 2;

    /** With it, a family that is right is hardly ever judged bad. */
    public static final double BAD_FIT_BASE = 12;

    /** In fewer periods a shape cannot be told from chance. */
    public static final int LEAST_FOR_RICH = 20;

    /** BIC points that settle a near tie: for counts where single units matter, else for a smooth family. */
    public static final double TIE_BONUS = 2;

    /** Above this standard deviation, single units do not matter. */
    public static final double LARGEST_COUNT_SPREAD = 15;

    /** Where the history shows no shape, a family that overstates the spread comes behind one that does not. */
    public static final double WIDE_PENALTY = 10;

    // Calibration

    /** About how many items are replayed. Large ones are drawn more often, so these hold most of the units. */
    public static final int REPLAYED_ITEMS = 1000;

    /** Fewer origins would test a single stretch of the year. */
    public static final int LEAST_ORIGINS = 3;

    /** At each origin the forecasters learn anew, which is most of calibration's time. */
    public static final int MOST_ORIGINS = 4;

    /** Origins are this far apart, as far as the history allows, so that four of them span every season. */
    public static final double YEARS_BETWEEN_ORIGINS = 0.25;

    /** And this many protection intervals, as a shorter step holds too few of a slow item's sales. */
    public static final double INTERVALS_BETWEEN_ORIGINS = 1.5;

    /** An origin needs a year and this many periods more to know the seasons that today's forecast knows. */
    public static final int SEASON_OVERLAP = 8;

    /** An item is replayed once it has this many periods, or half of the history. A launch errs in ways that pass. */
    public static final int LEAST_KNOWN_PERIODS = 8;

    /** What the oldest replayed period counts against the latest. */
    public static final double OLDEST_WEIGHT = 0.5;

    /** The factors that are replayed. Beyond the ends the fault is in the forecast's mean, which no spread mends. */
    public static final List<Double> REPLAYED_FACTORS = List.of(0.45, 1.0, 1.5, 2.5);

    /**
     * A class is widened only while serving a further share of demand, as large as the share that may be short, takes
     * less than this many times the catalogue's stock. What is short beyond that point are surges that no history
     * announced, and stock for them sits on the wrong items.
     */
    public static final double DEAREST_WIDENING = 1.5;

    /**
     * A standing rule also serves from stock that earlier plans left, and from rounding up to whole units, so its spread may
     * be narrowed far. The forecast itself and today's order have no such reserve, and are narrowed to this at most.
     */
    public static final double LEAST_FRESH_FACTOR = 0.85;

    /** The share of a widening that is applied, in logarithms. A replayed plan had less history than today's, and erred more. */
    public static final double WIDENING_TRUST = 0.8;

    /** A replay that stays this many times as short as allowed is pointed out. */
    public static final double NOTABLE_SHORT_RATIO = 1.2;

    /** A catalogue of this many equal items gets half of its adjustment, as its replay is half luck. */
    public static final double HALF_TRUST_ITEMS = 5;

    /** A class of this many equal items gets half of its own difference from the catalogue. */
    public static final double HALF_TRUST_CLASS_ITEMS = 20;

    /**
     * The share of an allocation's further factor, in logarithms, that is applied. An origin knows less history than
     * today does, so its plan chases more errors. On held-out sales the whole factor mostly served above the target.
     */
    public static final double FURTHER_TRUST = 0.5;

    /** Below this fill rate a history holds too many shortages to judge a spread by. */
    public static final double LEAST_FILL_RATE = 0.8;

    /** Above this one it holds too few. */
    public static final double MOST_FILL_RATE = 0.99;

    /** The same two ends for the chance of running out in a cycle. */
    public static final double LEAST_STOCKOUT_PROBABILITY = 0.02;

    public static final double MOST_STOCKOUT_PROBABILITY = 0.3;

    /** Where in its lot the position starts. Several starts average out the luck of when orders fall. */
    public static final List<Double> REPLAY_PHASES = List.of(0.17, 0.5, 0.83);

    private ForecastConstants() {}

    /** Returns how many periods make a history's end: about three weeks, and two periods at least. */
    public static int endPeriods(int periodsPerYear) {
        return Math.max(2, 3 * periodsPerYear / 52);
    }

    /** A change that holds in over two thirds of the end is a new level, and is believed. */
    public static boolean isLasting(int unusual, int periods) {
        return 3 * unusual > 2 * periods;
    }

    /** Returns the fill rate at which a target is replayed. */
    public static double replayedFillRate(double target) {
        return Math.max(LEAST_FILL_RATE, Math.min(MOST_FILL_RATE, target));
    }
}
