package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The share of each period, past and coming, that an item's events cover.
 *
 * @param learned the events whose effect is to be learned
 * @param given what the events with a factor multiply each period's demand by
 * @param touched whether any event touches a period
 */
@SuppressWarnings("ArrayRecordComponent") // never leaves the package
record EventShares(List<Cover> learned, double[] given, BitSet touched) {
    /** The periods that the events of one name touch, in order, and their share of each. */
    @SuppressWarnings("ArrayRecordComponent")
    record Cover(String name, int[] periods, double[] shares) {}

    static EventShares of(DemandSeries item, int periods) {
        List<Cover> learned = new ArrayList<>();
        double[] given = new double[periods];
        Arrays.fill(given, 1);
        BitSet touched = new BitSet();
        Map<String, List<DemandSeries.EventSpan>> byName = item.events().stream()
                .collect(Collectors.groupingBy(DemandSeries.EventSpan::name, TreeMap::new, Collectors.toList()));
        byName.forEach((name, events) -> {
            Map<Integer, Double> shares = new TreeMap<>();
            Map<Integer, Double> lifts = new TreeMap<>();
            for (DemandSeries.EventSpan event : events) {
                Double factor = event.factor();
                double lift = factor == null ? 1 : factor - 1;
                for (int t = (int) Math.max(0, event.from()); t < Math.min(periods, event.to()); t++) {
                    touched.set(t);
                    // The same event may reach an item twice, as through its code and its category, and counts once.
                    (factor == null ? shares : lifts)
                            .merge(
                                    t,
                                    event.shareOf(t) * lift,
                                    (a, b) -> Math.abs(a + b) > Math.abs(lift) ? lift : a + b);
                }
            }
            lifts.forEach((t, lift) -> given[t] *= 1 + lift);
            shares.entrySet().removeIf(share -> share.getValue() == 0 || lifts.getOrDefault(share.getKey(), 0.0) != 0);
            if (events.stream().anyMatch(event -> event.factor() == null)) {
                learned.add(new Cover(
                        name,
                        shares.keySet().stream().mapToInt(t -> t).toArray(),
                        shares.values().stream().mapToDouble(share -> share).toArray()));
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
