package dev.restock.smoothing;

import java.io.Serializable;

/**
 * What an event does to a period that it covers in full: a base b becomes {@code ratio × b + units}. A ratio means nothing
 * over a base near zero, so it stops at {@link SmoothingConstants#LARGEST_EVENT_RATIO}, and the rest counts in units.
 *
 * @param base the demand without the event that it was measured on; above 0
 */
record EventEffect(double ratio, double units, double base) implements Serializable {
    /** Returns the effect that multiplies this base by this factor. */
    static EventEffect of(double factor, double base) {
        double ratio = Math.min(factor, SmoothingConstants.LARGEST_EVENT_RATIO);
        return new EventEffect(Math.max(SeasonalIndices.LEAST_INDEX, ratio), (factor - ratio) * base, base);
    }

    /** Returns what it multiplies its own base by. */
    double factor() {
        return factorAt(base);
    }

    /** Returns what it multiplies its own base by in a period of which it covers a share. */
    double factorOver(double share) {
        return 1 + share * (factor() - 1);
    }

    /** Returns what it multiplies another base by. */
    double factorAt(double other) {
        return ratio + units / other;
    }

    /** Returns demand in a period of which it covers a share. */
    double demand(double without, double share) {
        return without * (1 + share * (ratio - 1)) + share * units;
    }
}
