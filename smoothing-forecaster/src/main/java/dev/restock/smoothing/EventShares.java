package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/**
 * The share of each period, past and coming, that an item's events cover.
 *
 * @param learned for each event whose effect is to be learned, by its name
 * @param given what the events with a factor multiply each period's demand by
 * @param touched whether any event touches a period
 */
@SuppressWarnings("ArrayRecordComponent") // never leaves the package
record EventShares(Map<String, double[]> learned, double[] given, BitSet touched) {
    static EventShares of(DemandSeries item, int periods) {
        Map<String, double[]> learned = new TreeMap<>();
        double[] given = new double[periods];
        Arrays.fill(given, 1);
        BitSet touched = new BitSet();
        // The same event may reach an item twice, as through its code and its category, and then counts once.
        Map<String, double[]> factors = new TreeMap<>();
        for (DemandSeries.EventSpan event : item.events()) {
            Double factor = event.factor();
            double[] figures =
                    (factor == null ? learned : factors).computeIfAbsent(event.name(), name -> new double[periods]);
            for (int t = (int) Math.max(0, event.from()); t < Math.min(periods, event.to()); t++) {
                touched.set(t);
                double lift = factor == null ? 1 : factor - 1;
                double sum = figures[t] + event.shareOf(t) * lift;
                figures[t] = Math.abs(sum) > Math.abs(lift) ? lift : sum;
            }
        }
        factors.forEach((name, lifts) -> {
            double[] shares = learned.get(name);
            for (int t = 0; t < periods; t++) {
                given[t] *= 1 + lifts[t];
                if (shares != null && lifts[t] != 0) {
                    shares[t] = 0;
                }
            }
        });
        return new EventShares(learned, given, touched);
    }

    /** Returns the series with every period that an event touches unknown. */
    DemandSeries withoutEvents(DemandSeries item) {
        if (touched.isEmpty()) {
            return item;
        }
        double[] quantities = item.quantities();
        touched.stream().filter(t -> t < quantities.length).forEach(t -> quantities[t] = Double.NaN);
        return item.withQuantities(quantities);
    }
}
