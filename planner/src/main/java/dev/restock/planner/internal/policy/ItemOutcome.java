package dev.restock.planner.internal.policy;

import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * What planning one item gives.
 *
 * @param planned its standing rule, whose {@code order_now} is settled by {@link #ordering}
 * @param need null for an item that failed, or has a policy and no stock figure
 */
public record ItemOutcome(PlannedItem planned, @Nullable ItemNeed need) {
    /** Returns the planned item with the line that its supplier's order has for it, or none. */
    public PlannedItem ordering(@Nullable OrderLine line) {
        Result own = planned.result();
        if (own.orderNow() == null) {
            return planned;
        }
        Result result = new Result(
                own.key(),
                own.status(),
                own.policy(),
                own.demand(),
                line == null ? 0 : line.quantity(),
                own.best(),
                own.notes(),
                own.defaults(),
                own.traits());
        return new PlannedItem(
                result,
                planned.history(),
                planned.unitCost(),
                planned.abcClass(),
                planned.pattern(),
                planned.modelReason(),
                planned.adjustment(),
                planned.attention());
    }
}
