package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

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
    record Cover(String name, int[] periods, double[] shares) {
        /** Leaves out the periods for which an event of that name has a factor. */
        static Cover of(String name, BitSet touched, double[] shares, double[] lifts) {
            int[] periods = new int[touched.cardinality()];
            double[] covered = new double[periods.length];
            int count = 0;
            for (int t = touched.nextSetBit(0); t >= 0; t = touched.nextSetBit(t + 1)) {
                if (shares[t] != 0 && lifts[t] == 0) {
                    periods[count] = t;
                    covered[count++] = shares[t];
                }
            }
            return new Cover(name, Arrays.copyOf(periods, count), Arrays.copyOf(covered, count));
        }
    }

    static EventShares of(DemandSeries item, int periods) {
        List<Cover> learned = new ArrayList<>();
        double[] given = new double[periods];
        Arrays.fill(given, 1);
        BitSet touched = new BitSet();
        List<DemandSeries.EventSpan> events = new ArrayList<>(item.events());
        events.sort(Comparator.comparing(DemandSeries.EventSpan::name));
        double[] shares = new double[periods];
        double[] lifts = new double[periods];
        BitSet ofName = new BitSet();
        boolean toLearn = false;
        for (int i = 0; i < events.size(); i++) {
            DemandSeries.EventSpan event = events.get(i);
            Double factor = event.factor();
            double lift = factor == null ? 1 : factor - 1;
            double[] figures = factor == null ? shares : lifts;
            toLearn |= factor == null;
            for (int t = first(event); t < Math.min(periods, event.to()); t++) {
                ofName.set(t);
                // The same event may reach an item twice, as through its code and its category, and counts once.
                double sum = figures[t] + event.shareOf(t) * lift;
                figures[t] = Math.abs(sum) > Math.abs(lift) ? lift : sum;
            }
            if (i + 1 == events.size() || !events.get(i + 1).name().equals(event.name())) {
                if (toLearn) {
                    learned.add(Cover.of(event.name(), ofName, shares, lifts));
                }
                for (int t = ofName.nextSetBit(0); t >= 0; t = ofName.nextSetBit(t + 1)) {
                    given[t] *= 1 + lifts[t];
                    shares[t] = 0;
                    lifts[t] = 0;
                }
                touched.or(ofName);
                ofName.clear();
                toLearn = false;
            }
        }
        return new EventShares(learned, given, touched);
    }

    /** Returns the series with every period that an event touches unknown. */
    static DemandSeries withoutEvents(DemandSeries item) {
        if (item.events().isEmpty()) {
            return item;
        }
        double[] quantities = item.quantities();
        for (DemandSeries.EventSpan event : item.events()) {
            for (int t = first(event); t < Math.min(quantities.length, event.to()); t++) {
                quantities[t] = Double.NaN;
            }
        }
        return item.withQuantities(quantities);
    }

    private static int first(DemandSeries.EventSpan event) {
        return (int) Math.max(0, event.from());
    }
}
