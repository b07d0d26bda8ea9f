package dev.restock.planner.internal.forecast.cleaning;

import dev.restock.planner.internal.forecast.tuning.ForecastConstants;
import java.util.*;

/**
 * Whether an item has stopped selling.
 *
 * @param idlePeriods of an unusual silence at the end of its history; else 0
 * @param chance that it sells in a coming period as it did before; 1 for an item that is not in doubt
 */
public record Obsolescence(int idlePeriods, double chance) {
    public static final Obsolescence NONE = new Obsolescence(0, 1);

    /** Returns whether a return is too unlikely to stock for. */
    public boolean obsolete() {
        return chance < ForecastConstants.LEAST_COMEBACK_CHANCE;
    }

    /** Returns the share of its former demand that is planned for. */
    public double plannedShare() {
        return Math.min(
                1, Math.max(chance, ForecastConstants.LEAST_COMEBACK_CHANCE) / ForecastConstants.FULL_COMEBACK_CHANCE);
    }
}
