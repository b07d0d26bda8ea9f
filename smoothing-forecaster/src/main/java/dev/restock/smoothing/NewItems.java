package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The level of an item with few periods of its own, or none. Its rate has a gamma prior from its category, and its
 * sales are the evidence: (a + units) / (a / m + time on sale), for a category with the median level m.
 */
record NewItems(Map<String, Prior> byCategory) implements Serializable {
    private static final double DAYS_A_YEAR = 365;

    /**
     * What is usual in a category.
     *
     * @param sales a: how many of an item's own units it counts as, which is one over the variance of the log levels
     */
    record Prior(double level, double sales) implements Serializable {}

    /** Learns from the levels of each category's items. */
    static NewItems learn(Map<String, List<Double>> levels) {
        Map<String, Prior> priors = new TreeMap<>();
        levels.forEach((category, all) -> {
            double[] logs = all.stream()
                    .filter(level -> level > 0)
                    .mapToDouble(Math::log)
                    .sorted()
                    .toArray();
            if (!category.isEmpty() && logs.length > 0) {
                double variance = logs.length < SmoothingConstants.LEAST_CATEGORY_ITEMS ? 1 : StatUtils.variance(logs);
                priors.put(
                        category,
                        new Prior(
                                Math.exp((logs[(logs.length - 1) / 2] + logs[logs.length / 2]) / 2),
                                1 / Math.max(variance, 1 / SmoothingConstants.MOST_CATEGORY_SALES)));
            }
        });
        return new NewItems(priors);
    }

    /** Returns whether the item first sold within the last few periods, or never. */
    static boolean isNew(DemandSeries item) {
        return IntStream.range(0, item.length() - SmoothingConstants.NEW_PERIODS + 1)
                .noneMatch(item::isKnown);
    }

    /** Returns the level of a new item, or null if it has neither a sale nor a category. */
    @Nullable
    Level levelOf(AdjustedSeries series) {
        DemandSeries item = series.item();
        DemandSeries.Edges edges = item.edges();
        double units = 0;
        double exposure = 0;
        double periods = 0;
        int sales = 0;
        int before = 0;
        for (int t = 0; t <= item.length(); t++) {
            double quantity = t < item.length()
                    ? item.quantity(t)
                    : edges.unfinishedShare() > 0 && units + edges.unfinishedQuantity() > 0
                            ? edges.unfinishedQuantity()
                            : Double.NaN;
            if (Double.isNaN(quantity)) {
                before += periods == 0 ? 1 : 0;
                continue;
            }
            double end = t < item.length() ? t + 1 : t + edges.unfinishedShare();
            double share = end - (edges.firstSale() < end ? Math.max(t, edges.firstSale()) : t);
            units += quantity;
            sales += quantity > 0 ? 1 : 0;
            periods += share;
            exposure += share * series.indices()[t];
        }
        Prior prior = byCategory.get(AdjustedSeries.categoryOf(item));
        if (units == 0 || exposure == 0) {
            return prior == null
                    ? null
                    : new Level(prior.level, prior.level, Double.POSITIVE_INFINITY, Math.min(1, 1 / prior.sales));
        }
        exposure += Math.min(before, waitBeforeFirstSale(units, sales, periods, item.periodsPerYear()));
        double weight = prior == null ? 0 : prior.sales * Math.max(0, 1 - periods / SmoothingConstants.NEW_PERIODS);
        double level = (weight + units) / ((prior == null ? 0 : weight / prior.level) + exposure);
        return new Level(level, level, exposure, 0);
    }

    /**
     * Returns how many periods the item is taken to have been on offer before it first sold: one usual gap between its
     * sales. A first day counts as a week, since it may be one order; and a lone unit is far more often a slow item than
     * a launch.
     */
    private static double waitBeforeFirstSale(double units, int sales, double periods, int periodsPerYear) {
        double days = Math.max(1, periods * DAYS_A_YEAR / periodsPerYear);
        double firstDays = days < 7 ? 6 / Math.pow(days, 4) * periodsPerYear / DAYS_A_YEAR : 0;
        double loneSale =
                sales == 1 ? SmoothingConstants.LONE_SALE_YEARS * periodsPerYear / Math.max(1, Math.pow(units, 3)) : 0;
        return Math.max(0, periods / sales - 1) + firstDays + loneSale;
    }
}
