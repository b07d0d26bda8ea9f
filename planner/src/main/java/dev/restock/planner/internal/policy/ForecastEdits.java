package dev.restock.planner.internal.policy;

import dev.restock.planner.internal.catalogue.CatalogueItem.GivenDemand;
import dev.restock.planner.internal.forecast.ComingDemand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a given forecast changes, so that a row which only repeats Restock's own leaves the plan as it is. */
final class ForecastEdits {
    /** A spreadsheet may have saved a figure as it showed it: to two decimals, or to a few digits. */
    private static final double ROUNDING = 0.005;

    private static final double RELATIVE_ROUNDING = 1e-6;

    /** Below one unit, two decimals could hide a real change. */
    private static final double MOST_RELATIVE_ROUNDING = 0.05;

    private ForecastEdits() {}

    /**
     * Returns the figures that differ, each for a whole period.
     *
     * @param own Restock's forecast, which fills the rest of a period that is given in part; null if there is none
     */
    static List<GivenDemand> of(List<GivenDemand> given, @Nullable ComingDemand own) {
        return given.stream()
                .map(row -> whole(row, own))
                .filter(row -> own == null || !repeats(row, own))
                .toList();
    }

    private static GivenDemand whole(GivenDemand row, @Nullable ComingDemand own) {
        int h = row.period();
        double rest = Math.max(0, 1 - row.share());
        Double spread = row.standardDeviation();
        return new GivenDemand(
                h,
                own == null ? row.mean() / row.share() : row.mean() + rest * own.mean(h, h + 1),
                spread == null
                        ? null
                        : Math.sqrt(
                                own == null
                                        ? spread * spread / row.share()
                                        : spread * spread + rest * own.variance(h, h + 1)),
                1);
    }

    private static boolean repeats(GivenDemand row, ComingDemand own) {
        int h = row.period();
        Double spread = row.standardDeviation();
        return isSame(row.mean(), own.mean(h, h + 1))
                && (spread == null || isSame(spread, Math.sqrt(own.variance(h, h + 1))));
    }

    private static boolean isSame(double given, double own) {
        return Math.abs(given - own) <= Math.min(ROUNDING, MOST_RELATIVE_ROUNDING * own) + RELATIVE_ROUNDING * own;
    }
}
