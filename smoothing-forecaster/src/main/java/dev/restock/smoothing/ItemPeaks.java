package dev.restock.smoothing;

import dev.restock.api.DemandSeries;

/**
 * Items differ most where a pooled pattern swings most: not all of them sell at Christmas. So each place of the cycle
 * gets the item's own ratio of sales to expected sales there, (sold + k) / (expected + k). The prior k is small at the
 * pattern's peaks and troughs, and large where it is flat.
 */
final class ItemPeaks {
    private ItemPeaks() {}

    /**
     * Multiplies the item's indices by those ratios.
     *
     * @param base the item's moving mean; 0 where a period does not count
     */
    static void refine(DemandSeries item, double[] base, SeasonalIndices pooled, Seasonality.Indices indices) {
        int cycle = pooled.length();
        double[] sold = new double[base.length];
        double[] expected = new double[base.length];
        double[] placeSold = new double[cycle];
        double[] placeExpected = new double[cycle];
        double level = 0;
        for (int t = 0, place = 0; t < base.length; t++, place = place + 1 == cycle ? 0 : place + 1) {
            if (base[t] > 0) {
                level = base[t];
                sold[t] = item.quantity(t);
                expected[t] = base[t] * indices.fitted()[t];
                placeSold[place] += sold[t];
                placeExpected[place] += expected[t];
            }
        }
        double[] allSold = new double[cycle];
        double[] allExpected = new double[cycle];
        for (int place = 0; place < cycle; place++) {
            int previous = place == 0 ? cycle - 1 : place - 1;
            int next = place + 1 == cycle ? 0 : place + 1;
            double prior = prior(level, pooled.indices()[place]);
            allSold[place] = prior + around(placeSold, previous, place, next);
            allExpected[place] = prior + around(placeExpected, previous, place, next);
        }
        for (int t = 0, place = 0; t < indices.fitted().length; t++, place = place + 1 == cycle ? 0 : place + 1) {
            indices.fitted()[t] *= allSold[place] / allExpected[place];
            double ownSold = t < base.length ? around(sold, t - 1, t, t + 1) : 0;
            double ownExpected = t < base.length ? around(expected, t - 1, t, t + 1) : 0;
            indices.unseen()[t] *= (allSold[place] - ownSold) / (allExpected[place] - ownExpected);
        }
    }

    private static double prior(double level, double index) {
        double swing = Math.min((index - 1) * (index - 1), SmoothingConstants.PEAK_SQUARED_SWING)
                + SmoothingConstants.FLAT_SQUARED_SWING;
        return (SmoothingConstants.PEAK_PRIOR_PERIODS * level + SmoothingConstants.PEAK_PRIOR_UNITS)
                * index
                * SmoothingConstants.PEAK_SQUARED_SWING
                / swing;
    }

    private static double around(double[] figures, int previous, int middle, int next) {
        return figures[middle]
                + SmoothingConstants.PEAK_NEIGHBOUR_WEIGHT
                        * ((previous < 0 ? 0 : figures[previous]) + (next < figures.length ? figures[next] : 0));
    }
}
