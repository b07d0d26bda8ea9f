package dev.restock.planner.internal.replenishment;

import dev.restock.api.Expedite;
import dev.restock.planner.internal.projection.StockStatus;
import dev.restock.planner.internal.solve.ResultBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one item needs at one chance to order, were it alone.
 *
 * @param window at the lead time that is bought
 * @param wanted the units that the cause asks for, before the lot rules
 * @param quantity those within {@code lots}; 0 for none
 * @param expediting null unless stock runs out first and a shorter lead time is on offer
 */
record LineDecision(
        OrderWindow window,
        Cause cause,
        double wanted,
        double quantity,
        AllowedLots lots,
        @Nullable Expediting expediting) {
    /** What calls for an order. */
    enum Cause {
        NOTHING,
        TARGET,
        COST,
        RULE,
        NO_STOCK,
        OWED
    }

    static LineDecision of(StockedItem item, StockStatus status) {
        OrderWindow window = new OrderWindow(item, status, item.policy.leadTimeDays());
        LineDecision usual = at(window);
        if (usual.quantity == 0
                || item.parameters.supply().curve().breakpoints().size() == 1
                || !usual.runsOutFirst()) {
            return usual;
        }
        Expediting expediting = Expediting.best(window, usual.quantity);
        LineDecision sooner = expediting != null && expediting.gain() > 0
                ? at(new OrderWindow(item, status, expediting.leadTimeDays()))
                : usual;
        if (sooner.quantity == 0) {
            return usual;
        }
        return new LineDecision(sooner.window, sooner.cause, sooner.wanted, sooner.quantity, sooner.lots, expediting);
    }

    /** Returns whether demand is expected to find no stock before the order comes. */
    boolean runsOutFirst() {
        return window.status.runsOut(window.item.demand) < window.arrival;
    }

    private static LineDecision at(OrderWindow window) {
        StockedItem item = window.item;
        if (item.followsRule()) {
            return within(window, Cause.RULE, byRule(window));
        }
        double target = new TargetRule(window).quantity();
        double cost = new CostRule(window).quantity();
        double wanted = Math.max(target, cost);
        double owed = -window.position() / item.goodShare();
        // Customers who wait at no cost by the day would never be served by costs alone.
        boolean mayWait = item.customersWait && (!item.byCost || item.waitingPerDay() > 0);
        if (owed > wanted && !mayWait) {
            return within(window, Cause.OWED, Math.max(owed, window.netLot()));
        }
        boolean countsOnWaiting = !item.customersWait && (!item.byCost || item.waitingShare() > 0);
        if (wanted == 0 && owed >= 0 && countsOnWaiting && window.meanDemand() > 0) {
            return within(window, Cause.NO_STOCK, window.netLot());
        }
        return within(window, target >= cost ? Cause.TARGET : Cause.COST, wanted);
    }

    private static double byRule(OrderWindow window) {
        StockedItem item = window.item;
        double point = item.policy.reorderPoint();
        if (item.parameters.reorderPoint() == null && !item.customersWait) {
            point = Math.max(0, point);
        }
        // The rule allows for a usual wait until the next order, and not for a closure.
        double usualEnd = window.arrival
                + Math.max(item.calendar.cycleDays(), item.parameters.supply().reviewDays());
        double position = window.position() - item.demand.mean(usualEnd, window.end);
        double lot = item.lots.nearest(item.policy.orderQuantity());
        return lot * ResultBuilder.lotsToOrder(position, point, lot * item.goodShare());
    }

    private static LineDecision within(OrderWindow window, Cause cause, double wanted) {
        if (wanted == 0) {
            return new LineDecision(window, Cause.NOTHING, 0, 0, window.item.lots, null);
        }
        AllowedLots lots = window.freshLots();
        double quantity =
                lots.isEmpty() ? 0 : cause == Cause.RULE ? lots.up(wanted) : lots.cheapestFrom(lots.up(wanted));
        return new LineDecision(window, cause, wanted, quantity, lots, null);
    }

    List<Expedite> expedite() {
        return expediting != null && expediting.gain() > 0
                ? window.item.parameters.supply().curve().expedite(expediting.leadTimeDays())
                : window.item.policy.expedite();
    }
}
