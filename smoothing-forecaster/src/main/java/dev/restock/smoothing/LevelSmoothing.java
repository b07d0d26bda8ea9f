package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * How fast a level forgets: the mean of two exponentially weighted averages, which follows both a recent change and the
 * long run. Each is a ratio of weighted sales to weighted season, so it needs no starting value and skips gaps.
 *
 * @param fast the larger smoothing constant
 * @param slow the smaller; 0 weighs all periods alike
 */
record LevelSmoothing(double fast, double slow) implements Serializable {
    private static final double[] CONSTANTS = {0.6, 0.4, 0.25, 0.16, 0.1, 0.06, 0.035, 0.02, 0.01, 0};

    /** With fewer forecasts to judge by, the choice would be noise. */
    private static final int LEAST_FORECASTS = 30;

    private static final int MOST_FORECASTS_AN_ITEM = 12;

    /** Keeps one forecast near zero from outweighing all others, as a share of the item's mean. */
    private static final double LEAST_LEVEL = 0.02;

    /** Returns the level before each period and after the last; 0 before the first sale. */
    double[] levels(DemandSeries item, double[] indices) {
        double[] levels = levels(item, indices, fast);
        double[] slower = levels(item, indices, slow);
        for (int t = 0; t < levels.length; t++) {
            levels[t] = (levels[t] + slower[t]) / 2;
        }
        return levels;
    }

    /**
     * A history starts with a sale, which flatters an item that sells rarely. So one usual gap between its sales is
     * counted before the first, as far as the file reaches back.
     */
    private static double[] levels(DemandSeries item, double[] indices, double constant) {
        double[] levels = new double[item.length() + 1];
        double sold = 0;
        double exposure = 0;
        double fading = 1;
        int before = 0;
        int known = 0;
        int sales = 0;
        for (int t = 0; t < item.length(); t++) {
            double quantity = item.quantity(t);
            if (!Double.isNaN(quantity)) {
                sold = (1 - constant) * sold + quantity;
                exposure = (1 - constant) * exposure + indices[t];
                fading *= 1 - constant;
                known++;
                sales += quantity > 0 ? 1 : 0;
            } else if (known == 0) {
                before++;
                continue;
            }
            double gap = before == 0 ? 0 : Math.min(before, (double) known / sales - 1);
            levels[t + 1] = sold / (gap == 0 ? exposure : exposure + fading * gap / (1 + constant * gap));
        }
        return levels;
    }

    /** Returns how many independent periods the level is worth after {@code known} of them. */
    double effectiveSampleSize(int known) {
        double both = fast + slow - fast * slow;
        double variance = (fast / (2 - fast) + slow / (2 - slow) + (both > 0 ? 2 * fast * slow / both : 0)) / 4;
        return known / Math.max(1, variance * known + (slow == 0 ? 0.75 : 0));
    }

    /**
     * Returns the pair that would have forecast the sample best over the span. The measure is Poisson deviance: squared
     * error lets the noisiest items decide, and does not mind a forecast of nothing for an item that then sells.
     */
    static LevelSmoothing choose(List<DemandSeries> items, Seasonality seasons, ForecastHorizon span, int period) {
        double[][] losses = new double[CONSTANTS.length][CONSTANTS.length];
        int forecasts = 0;
        for (DemandSeries item : items) {
            forecasts += addLosses(item, seasons.indices(item, 0), span, losses);
        }
        LevelSmoothing best = new LevelSmoothing(Math.min(0.4, 6.0 / period), Math.min(0.1, 1.0 / period));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < CONSTANTS.length && forecasts >= LEAST_FORECASTS; i++) {
            for (int j = i; j < CONSTANTS.length; j++) {
                if (losses[i][j] < least) {
                    least = losses[i][j];
                    best = new LevelSmoothing(CONSTANTS[i], CONSTANTS[j]);
                }
            }
        }
        return best;
    }

    private static int addLosses(
            DemandSeries item, Seasonality.Indices indices, ForecastHorizon span, double[][] losses) {
        double[][] levels = new double[CONSTANTS.length][];
        Arrays.setAll(levels, i -> levels(item, indices.fitted(), CONSTANTS[i]));
        CumulativeSums totals = new CumulativeSums(item, indices.unseen());
        double floor = LEAST_LEVEL * totals.sold(0, item.length()) / totals.known(0, item.length());
        int reach = Math.max(1, Math.min(span.periods() - 1, item.length() / 4));
        int stride = Math.max(Math.max(1, reach / 2), item.length() / MOST_FORECASTS_AN_ITEM);
        int forecasts = 0;
        for (int t = item.length() - reach; t > 0 && totals.known(0, t) > 1; t -= stride) {
            double exposure = totals.exposure(t, t + reach);
            double sold = totals.sold(t, t + reach);
            forecasts += exposure > 0 ? 1 : 0;
            for (int i = 0; i < CONSTANTS.length; i++) {
                for (int j = i; j < CONSTANTS.length; j++) {
                    double level = (levels[i][t] + levels[j][t]) / 2 + floor;
                    losses[i][j] += exposure * level - sold * Math.log(level);
                }
            }
        }
        return forecasts;
    }
}
