package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import dev.restock.api.SharedFields;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/**
 * An item's demand beside what seasons and events multiply its level by, for its past periods and some coming ones.
 *
 * @param indices from the whole history
 * @param unseenIndices without each period's own cycle, which is how well it could have been foreseen
 * @param effects what events do, of which the indices hold the ratios
 * @param events the periods that an event touches
 * @param weights what each period counts in the level. One with an event counts little, however much it sold
 */
@SuppressWarnings("ArrayRecordComponent") // never leaves the package
record AdjustedSeries(
        DemandSeries item,
        double[] indices,
        double[] unseenIndices,
        EventEffects.ByPeriod effects,
        BitSet events,
        double[] weights) {
    /** An item with its seasons, before the effects of events are pooled. */
    @SuppressWarnings("ArrayRecordComponent")
    record Seasonal(DemandSeries item, Seasonality.Indices seasons) {
        static Seasonal of(DemandSeries item, Seasonality seasonality, int ahead) {
            return new Seasonal(item, seasonality.indices(EventShares.withoutEvents(item), ahead));
        }

        /** Made anew at each call, since those of a whole catalogue would fill the memory. */
        PastEvents past() {
            return PastEvents.of(item, EventShares.of(item, seasons.fitted().length), seasons.fitted());
        }

        AdjustedSeries with(EventEffects effects) {
            double[] weights = new double[seasons.fitted().length];
            Arrays.fill(weights, 1);
            if (item.events().isEmpty()) {
                double[] none = new double[weights.length];
                return new AdjustedSeries(
                        item,
                        seasons.fitted(),
                        seasons.unseen(),
                        new EventEffects.ByPeriod(weights, none, none, 0),
                        new BitSet(0),
                        weights);
            }

            EventShares shares = EventShares.of(item, seasons.fitted().length);
            EventEffects.ByPeriod events =
                    effects.apply(shares, PastEvents.of(item, shares, seasons.fitted()), categoryOf(item));
            double[] indices = seasons.fitted().clone();
            double[] unseen = seasons.unseen().clone();

            shares.touched().stream().forEach(t -> {
                indices[t] *= events.indices()[t];
                unseen[t] *= events.indices()[t];
                weights[t] = SmoothingConstants.EVENT_WEIGHT / Math.max(1, indices[t]);
            });
            return new AdjustedSeries(item, indices, unseen, events, shares.touched(), weights);
        }
    }

    static String categoryOf(DemandSeries item) {
        return item.fields().getOr(SharedFields.CATEGORY, "").toLowerCase(Locale.ROOT);
    }

    int length() {
        return item.length();
    }

    /** Returns whether a past period is known and free of events. */
    boolean isOrdinary(int period) {
        return item.isKnown(period) && !events.get(period);
    }
}
