package dev.restock.planner.internal.item;

import dev.restock.api.Values;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.Period;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about an item but its demand.
 *
 * @param values the fields that it was read from, for messages
 * @param reorderPoint the user's, or null
 */
public record Terms(
        Values values,
        Method method,
        Period period,
        Money money,
        Waiting waiting,
        Targets targets,
        Supply supply,
        Lots lots,
        @Nullable Double reorderPoint) {

    /** Returns whether the user gave a whole policy, which is to be priced rather than improved. */
    public boolean isGivenPolicy() {
        return reorderPoint != null && lots.fixed() != null;
    }

    public Terms with(Targets other) {
        return new Terms(values, method, period, money, waiting, other, supply, lots, reorderPoint);
    }

    public Terms with(Supply other) {
        return new Terms(values, method, period, money, waiting, targets, other, lots, reorderPoint);
    }

    /** Returns the share of a lot that is good. */
    public double goodShare() {
        return 1 - supply.defectRate();
    }

    public double periods(double days) {
        return days / period.days();
    }
}
