package dev.restock.smoothing;

import dev.restock.api.DemandSeries;

/** Sums of an item's sales and of its seasonal indices over any run of periods, counting the known ones only. */
final class CumulativeSums {
    private final double[] sold;
    private final double[] exposure;
    private final int[] known;

    CumulativeSums(DemandSeries item, double[] indices) {
        sold = new double[item.length() + 1];
        exposure = new double[sold.length];
        known = new int[sold.length];
        for (int t = 0; t < item.length(); t++) {
            boolean isKnown = item.isKnown(t);
            sold[t + 1] = sold[t] + (isKnown ? item.quantity(t) : 0);
            exposure[t + 1] = exposure[t] + (isKnown ? indices[t] : 0);
            known[t + 1] = known[t] + (isKnown ? 1 : 0);
        }
    }

    double sold(int from, int to) {
        return sold[to] - sold[from];
    }

    double exposure(int from, int to) {
        return exposure[to] - exposure[from];
    }

    int known(int from, int to) {
        return known[to] - known[from];
    }
}
