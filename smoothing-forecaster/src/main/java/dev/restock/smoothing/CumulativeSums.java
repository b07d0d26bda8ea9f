package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.BitSet;

/** Sums of an item's sales and of its indices over any run of periods, counting the ordinary ones only. */
final class CumulativeSums {
    private final double[] sold;
    private final double[] exposure;
    private final int[] known;

    CumulativeSums(DemandSeries item, double[] indices, BitSet leftOut) {
        sold = new double[item.length() + 1];
        exposure = new double[sold.length];
        known = new int[sold.length];
        double soldSoFar = 0;
        double exposureSoFar = 0;
        int knownSoFar = 0;
        for (int t = 0; t < item.length(); t++) {
            if (item.isKnown(t) && !leftOut.get(t)) {
                soldSoFar += item.quantity(t);
                exposureSoFar += indices[t];
                knownSoFar++;
            }
            sold[t + 1] = soldSoFar;
            exposure[t + 1] = exposureSoFar;
            known[t + 1] = knownSoFar;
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
