package dev.restock.planner.internal.forecast;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import java.util.Arrays;
import java.util.List;

/**
 * How fast a level forgets: the mean of two exponentially weighted averages, which follows both a recent change and the
 * long run. Each is a ratio of weighted sales to weighted season, so it needs no starting value and skips gaps.
 *
 * @param fast the larger smoothing constant
 * @param slow the smaller; 0 weighs all periods alike
 */
record Smoothing(double fast, double slow) {
    private static final double[] CONSTANTS = {0.6, 0.4, 0.25, 0.16, 0.1, 0.06, 0.035, 0.02, 0.01, 0};

    /** A history too thin to choose from gets about a quarter's memory beside the long run. */
    private static final int LEAST_ERRORS = 30;

    /** Returns the level before each period and after the last; 0 before the first sale. */
    double[] levels(ItemHistory item, double[] indices) {
        double[] levels = levels(item, indices, fast);
        double[] slower = levels(item, indices, slow);
        for (int t = 0; t < levels.length; t++) {
            levels[t] = (levels[t] + slower[t]) / 2;
        }
        return levels;
    }

    private static double[] levels(ItemHistory item, double[] indices, double constant) {
        double[] levels = new double[item.length() + 1];
        double sold = 0;
        double exposure = 0;
        double fading = 1;
        int before = 0;
        int known = 0;
        int sales = 0;
        double pre = K.d("pre", 1);
        for (int t = 0; t < item.length(); t++) {
            if (item.isKnown(t)) {
                sold = (1 - constant) * sold + item.quantity(t);
                exposure = (1 - constant) * exposure + indices[t];
                fading *= 1 - constant;
                known++;
                sales += item.quantity(t) > 0 ? 1 : 0;
            } else if (known == 0) {
                before++;
                continue;
            }
            double gap = pre * Math.min(before, (double) known / sales - 1);
            levels[t + 1] = sold / (exposure + fading * gap / (1 + constant * gap));
        }
        return levels;
    }

    /** Returns how many independent periods the level is worth after {@code known} of them. */
    double worth(int known) {
        double both = fast + slow - fast * slow;
        double variance = (fast / (2 - fast) + slow / (2 - slow) + (both > 0 ? 2 * fast * slow / both : 0)) / 4;
        return 1 / Math.max(variance + (slow == 0 ? 0.75 / known : 0), 1.0 / known);
    }

    /** Returns the pair that would have forecast the sample's demand over the span with the least squared error. */
    static Smoothing choose(List<ItemHistory> items, Seasons seasons, Span span, Period period) {
        int count = CONSTANTS.length;
        double[][] products = new double[count][count];
        int errors = 0;
        for (ItemHistory item : items) {
            errors += addErrors(item, seasons.indices(item, 0), span, products);
        }
        Smoothing best = new Smoothing(Math.min(0.4, 6.0 / period.perYear()), 0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count && errors >= LEAST_ERRORS; i++) {
            for (int j = i; j < count; j++) {
                double error = products[i][j];
                if (CONSTANTS[j] > K.d("maxslow", 0.02)) continue;
                if (error < least) {
                    least = error;
                    best = new Smoothing(CONSTANTS[i], CONSTANTS[j]);
                }
            }
        }
        if (K.d("fast", -1) >= 0) return new Smoothing(K.d("fast", 0), K.d("slow", 0));
        return best;
    }

    /** Adds the products of the constants' errors, scaled so that an item counts by its volume, not its noise. */
    private static int addErrors(ItemHistory item, Seasons.Indices indices, Span span, double[][] products) {
        int count = CONSTANTS.length;
        double[][] levels = new double[count][];
        Arrays.setAll(levels, i -> levels(item, indices.fitted(), CONSTANTS[i]));
        Totals totals = new Totals(item, indices.unseen());
        int reach = Math.max(1, Math.min(span.reach() - 1, item.length() / 4));
        double usual = totals.sold(0, item.length()) / totals.known(0, item.length());
        double pw = K.d("lp", 1), floor = K.d("lf", 0.02) * usual, wt = Math.pow(usual, K.d("lw", 0));
        int errors = 0, minage = (int) K.d("lage", 2);
        for (int t = item.length() - reach; t > 0; t -= Math.max(1, reach / 2)) {
            double exposure = totals.exposure(t, t + reach);
            if (totals.known(0, t) >= minage && exposure > 0) {
                errors++;
                double rate = totals.sold(t, t + reach) / exposure;
                for (int i = 0; i < count; i++) {
                    for (int j = i; j < count; j++) {
                        double level = (levels[i][t] + levels[j][t]) / 2 + floor;
                        products[i][j] += wt
                                * exposure
                                * (pw == 1
                                        ? level - rate * Math.log(level)
                                        : pw == 2
                                                ? (rate / level + Math.log(level)) * usual
                                                : (level - rate) * (level - rate) / usual);
                    }
                }
            }
        }
        return errors;
    }
}
