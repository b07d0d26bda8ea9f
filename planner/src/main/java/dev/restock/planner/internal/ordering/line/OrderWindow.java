package dev.restock.planner.internal.ordering.line;

import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.projection.Coverage;
import dev.restock.planner.internal.ordering.projection.DemandAhead;
import dev.restock.planner.internal.ordering.projection.Projection;
import dev.restock.planner.internal.ordering.supply.AllowedLots;
import org.jspecify.annotations.Nullable;

/** One chance to order an item: when the order would come, what it has to cover, and the lots that suit that time. */
final class OrderWindow {
    /** A lot within this share of the standing rule's is taken as that one, which the buyer knows. */
    private static final double SAME_LOT = 0.1;

    /** The standing rule's price break is kept while the season's lot is at least this share of it. */
    private static final double KEEPS_BREAK = 0.5;

    final StockedItem item;
    /** Without what is expected to spoil before the window ends. */
    final StockState state;
    /** The stock as it is. */
    final StockState actual;

    /** The day of the order, and the times of its arrival and of the following order's. */
    final double ordered;

    final double arrival;
    /** The day of the following order. */
    final double following;

    final double end;
    final Projection.Scenario setting;

    final Projection allWaiting;
    private @Nullable Projection toLastDelivery;
    private @Nullable Projection toArrival;
    private @Nullable Coverage coverage;
    private double usualLot = Double.NaN;

    OrderWindow(StockedItem item, StockState actual, double leadTimeDays) {
        this.item = item;
        this.actual = actual;
        this.ordered = item.calendar.firstFrom(actual.day());
        this.arrival = item.calendar.arrival(ordered, leadTimeDays);
        this.following = item.calendar.following(actual.day(), ordered);
        this.end = item.calendar.arrival(following, item.policy.leadTimeDays()) + item.safetyDays();
        this.state = actual.sellable(end, item.demand::mean, item.waitingShare());
        this.setting = new Projection.Scenario(
                item.demand,
                state,
                item.waitingShare(),
                arrival,
                end,
                leadTimeDays,
                item.leadTimeVariation(),
                item.bound);
        this.allWaiting = Projection.allWaiting(setting);
    }

    double days() {
        return end - arrival;
    }

    /** Returns the demand that is expected between the two arrivals. */
    double meanDemand() {
        return item.demand.mean(arrival, end);
    }

    /** Returns the stock with all open orders that come in time to be of use. */
    double position() {
        return state.positionBy(Math.nextDown(end));
    }

    /** Returns the units of open orders that come after the arrival and before a time. */
    double deliveredBefore(double time) {
        return state.dueBy(Math.nextDown(time)) - state.dueBy(arrival);
    }

    Projection toLastDelivery() {
        if (toLastDelivery == null) {
            toLastDelivery = allWaiting.toLastDelivery();
        }
        return toLastDelivery;
    }

    Projection toArrival() {
        if (toArrival == null) {
            toArrival = toLastDelivery().toArrival();
        }
        return toArrival;
    }

    /** Returns what the order itself meets: the units added to it come at its arrival. */
    Coverage coverage() {
        if (coverage == null) {
            coverage = toArrival().coverage();
        }
        return coverage;
    }

    /** Returns the standing rule's lot, fitted to the demand that follows the arrival; in units as ordered. */
    double usualLot() {
        if (Double.isNaN(usualLot)) {
            double standing = item.policy.orderQuantity();
            double seasonal = seasonalLot() / item.goodShare();
            double tier = item.parameters.costs().priced()
                    ? item.lots.breakOf(standing).quantity()
                    : 0;
            boolean same = Math.abs(seasonal - standing) <= SAME_LOT * standing
                    || item.parameters.lots().fixed() != null;
            usualLot = item.lots.nearest(
                    same
                            ? standing
                            : seasonal >= KEEPS_BREAK * tier ? Math.max(seasonal, item.lots.up(tier)) : seasonal);
        }
        return usualLot;
    }

    /** With costs, it keeps the product of the lot and the time that it lasts, as the economic order quantity does. */
    private double seasonalLot() {
        DemandAhead demand = item.demand;
        if (!item.parameters.costs().priced()) {
            return demand.mean(arrival, arrival + item.parameters.lots().coverDays());
        }
        double lot = item.policy.orderQuantity() * item.goodShare();
        double product = lot * lot / item.standingRate;
        double until = DemandAhead.timeWhen(arrival, days -> days * demand.mean(arrival, arrival + days) >= product);
        return Double.isFinite(until) ? Math.min(demand.mean(arrival, until), product / (until - arrival)) : lot;
    }

    /** Returns the first open order that comes after this window but while a usual lot would last, or null. */
    @Nullable
    Batch lateDelivery() {
        for (Batch delivery : state.onOrder()) {
            if (delivery.arrival() >= end) {
                return item.demand.mean(arrival, delivery.arrival()) < usualLot() * item.goodShare() ? delivery : null;
            }
        }
        return null;
    }

    /** Returns the usual lot less a late open order, but enough to last until that comes. */
    double netLot() {
        Batch late = lateDelivery();
        return late == null
                ? usualLot()
                : item.lots.up(Math.max(
                        item.demand.mean(arrival, late.arrival()) / item.goodShare(),
                        usualLot() - late.units() / item.goodShare()));
    }

    /** Returns the item's lots, up to what is expected to sell within its shelf life after the older stock. */
    AllowedLots freshLots() {
        double life = item.shelfLifeDays();
        if (Double.isInfinite(life)) {
            return item.lots;
        }
        double older = item.demand.stockAt(
                arrival, actual.sellable(arrival + life, item.demand::mean, item.waitingShare()), item.waitingShare());
        return item.lots.atMost(Math.max(0, item.demand.mean(arrival, arrival + life) - older) / item.goodShare());
    }
}
