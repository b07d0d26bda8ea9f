package dev.restock.planner.internal.replenishment;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.projection.Coverage;
import dev.restock.planner.internal.projection.Delivery;
import dev.restock.planner.internal.projection.DemandAhead;
import dev.restock.planner.internal.projection.Projection;
import dev.restock.planner.internal.projection.StockStatus;
import org.jspecify.annotations.Nullable;

/** One chance to order an item: when the order would come, what it has to cover, and the lots that suit that time. */
final class OrderWindow {
    /** A lot within this share of the standing rule's is taken as that one, which the buyer knows. */
    private static final double SAME_LOT = 0.1;

    /** The standing rule's price break is kept while the season's lot is at least this share of it. */
    private static final double KEEPS_BREAK = 0.5;

    final StockedItem item;
    final StockStatus status;

    /** The day of the order, and the times of its arrival and of the following order's. */
    final double ordered;

    final double arrival;
    final double end;
    final Projection.Scenario setting;

    private @Nullable Projection toLastDelivery;
    private @Nullable Projection toArrival;
    private @Nullable Coverage coverage;
    private double usualLot = Double.NaN;

    OrderWindow(StockedItem item, StockStatus status, double leadTimeDays) {
        this.item = item;
        this.status = status;
        this.ordered = item.calendar.firstFrom(status.day());
        this.arrival = ordered + leadTimeDays;
        this.end = item.calendar.following(status.day(), ordered) + item.policy.leadTimeDays();
        this.setting = new Projection.Scenario(
                item.demand,
                status,
                item.waitingShare(),
                arrival,
                end,
                leadTimeDays,
                item.parameters.supply().leadTimeVariation(),
                item.bound);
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
        return status.positionBy(Math.nextDown(end));
    }

    /** Returns the units of open orders that come after the arrival and before a time. */
    double deliveredBefore(double time) {
        return status.dueBy(Math.nextDown(time)) - status.dueBy(arrival);
    }

    Projection toLastDelivery() {
        if (toLastDelivery == null) {
            toLastDelivery = Projection.toLastDelivery(setting);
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
    Delivery lateDelivery() {
        for (Delivery delivery : status.deliveries()) {
            if (delivery.day() >= end) {
                return item.demand.mean(arrival, delivery.day()) < usualLot() * item.goodShare() ? delivery : null;
            }
        }
        return null;
    }

    /** Returns the usual lot less a late open order, but enough to last until that comes. */
    double netLot() {
        Delivery late = lateDelivery();
        return late == null
                ? usualLot()
                : item.lots.up(Math.max(
                        item.demand.mean(arrival, late.day()) / item.goodShare(),
                        usualLot() - late.units() / item.goodShare()));
    }

    /** Returns the item's lots, up to what is expected to sell within its shelf life after the older stock. */
    AllowedLots freshLots() {
        Double life = item.parameters.values().find(Fields.SHELF_LIFE_DAYS);
        if (life == null) {
            return item.lots;
        }
        double older =
                status.expectedOn(arrival, item.demand, item.waitingShare()).net();
        return item.lots.atMost(Math.max(0, item.demand.mean(arrival, arrival + life) - older) / item.goodShare());
    }
}
