package dev.restock.planner.internal.item;

import dev.restock.api.Values;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.Period;
import dev.restock.planner.result.AnnualCost;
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

    /** Returns the barest terms for this item: one lot, one lead time, no money or defects, and all demand waits. */
    public Terms plain(double lot, double leadTimeDays, double reviewDays, Targets aim) {
        Supply fixed = new Supply(OneLeadTime.of(leadTimeDays), 0, reviewDays, 0);
        return new Terms(
                values, Method.OPERATIONAL, period, Money.UNKNOWN, Waiting.FREE, aim, fixed, Lots.only(lot), null);
    }

    /** Returns the prices of one lot. */
    public Tier tierOf(double lot) {
        return lots.tierOf(money, lot);
    }

    /** Prices a year's traffic. Every method's cost comes from here. */
    public AnnualCost cost(Tier tier, double lot, double crashingPerOrder, double annualDemand, Item.Flows flows) {
        return new AnnualCost(
                flows.orders() * money.orderCost(),
                flows.orders() * crashingPerOrder,
                flows.stock() * tier.holding(),
                tier.defectiveHolding() * supply.defectRate() * (lot > 1 ? lot - 1 : 0),
                flows.orders() * lot * money.inspectionCost(),
                flows.shortage() * (1 - flows.waitingShare()) * waiting.lostSaleCost(),
                flows.shortage() * flows.waitingShare() * waiting.costPerBackorder(flows.discount())
                        + flows.backorders() * waiting.costPerYear(),
                annualDemand * tier.price());
    }

    /** Returns the share of a lot that is good. */
    public double goodShare() {
        return 1 - supply.defectRate();
    }

    public double periods(double days) {
        return days / period.days();
    }
}
