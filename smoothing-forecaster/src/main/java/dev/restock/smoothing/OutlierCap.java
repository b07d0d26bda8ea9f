package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import dev.restock.api.Numbers;
import java.util.stream.IntStream;

/** A single period far above all of an item's others: a project order, a slip of the hand. It is no guide to the next. */
final class OutlierCap {
    /** A period counts as at most this many times the next largest. */
    private static final double MOST_RATIO = 4;

    private static final int LEAST_SALES = 5;

    private OutlierCap() {}

    /** Returns the history with such a period cut down. */
    static DemandSeries cut(DemandSeries history) {
        Peak peak = Peak.of(history);
        if (!peak.isOneOff()) {
            return history;
        }
        double[] quantities = IntStream.range(0, history.length())
                .mapToDouble(history::quantity)
                .toArray();
        quantities[peak.period] = MOST_RATIO * peak.second;
        return new DemandSeries(quantities);
    }

    /** Returns a sentence on the period that is cut down, or null if there is none. */
    static String describe(DemandSeries history, String period) {
        Peak peak = Peak.of(history);
        return peak.isOneOff()
                ? "One " + period + " sold " + Numbers.show(peak.largest)
                        + ", far above any other; the forecast counts it as " + Numbers.show(MOST_RATIO * peak.second)
                        + "."
                : "";
    }

    private record Peak(int period, double largest, double second, int sales) {
        boolean isOneOff() {
            return sales >= LEAST_SALES && largest > MOST_RATIO * second;
        }

        static Peak of(DemandSeries history) {
            int top = 0;
            double largest = 0;
            double second = 0;
            int sales = 0;
            for (int t = 0; t < history.length(); t++) {
                double quantity = history.quantity(t);
                sales += quantity > 0 ? 1 : 0;
                if (quantity > largest) {
                    second = largest;
                    largest = quantity;
                    top = t;
                } else if (quantity > second) {
                    second = quantity;
                }
            }
            return new Peak(top, largest, second, sales);
        }
    }
}
