package dev.restock.planner.internal.model.parameters;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.Period;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about an item but its demand.
 *
 * @param values the fields that it was read from, for messages
 * @param reorderPoint the user's, or null
 */
public record ItemParameters(
        Values values,
        Method method,
        Period period,
        CostRates costs,
        BackorderModel backorderModel,
        ServiceTargets targets,
        Supply supply,
        LotSizeRules lots,
        @Nullable Double reorderPoint) {

    /** Holding costs this share of the price a year, where a supplier's terms or a budget need it and it is not given. */
    private static final double ASSUMED_HOLDING_RATE = 0.25;

    private static final List<Field<Double>> WAITING_FIELDS = List.of(
            Fields.BACKORDER_RATE,
            Fields.MAX_BACKORDER_RATE,
            Fields.BACKORDER_COST,
            Fields.BACKORDER_COST_PER_YEAR,
            Fields.BACKORDER_DISCOUNT,
            Fields.BACKORDER_DECAY);

    /** Returns whether a field speaks of customers who wait. The default that all do is no such statement. */
    public boolean saysCustomersWait() {
        for (Field<Double> field : WAITING_FIELDS) {
            if (values.isSet(field)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the user gave a whole policy, which is to be priced rather than improved. */
    public boolean isGivenPolicy() {
        return reorderPoint != null && lots.fixed() != null;
    }

    public ItemParameters with(ServiceTargets other) {
        return new ItemParameters(values, method, period, costs, backorderModel, other, supply, lots, reorderPoint);
    }

    public ItemParameters with(Supply other) {
        return new ItemParameters(values, method, period, costs, backorderModel, targets, other, lots, reorderPoint);
    }

    public ItemParameters with(CostRates other) {
        return new ItemParameters(values, method, period, other, backorderModel, targets, supply, lots, reorderPoint);
    }

    public ItemParameters with(LotSizeRules other) {
        return new ItemParameters(values, method, period, costs, backorderModel, targets, supply, other, reorderPoint);
    }

    public ItemParameters with(Values other) {
        return new ItemParameters(other, method, period, costs, backorderModel, targets, supply, lots, reorderPoint);
    }

    public ItemParameters with(BackorderModel other) {
        return new ItemParameters(values, method, period, costs, other, targets, supply, lots, reorderPoint);
    }

    /** Returns the barest terms for this item: one lot, one lead time, no money or defects, and all demand waits. */
    public ItemParameters plain(double lot, double leadTimeDays, double reviewDays, ServiceTargets aim) {
        Supply fixed = new Supply(Supply.FixedLeadTime.of(leadTimeDays), 0, reviewDays, 0);
        return new ItemParameters(
                values,
                Method.OPERATIONAL,
                period,
                CostRates.UNKNOWN,
                BackorderModel.FREE,
                aim,
                fixed,
                LotSizeRules.only(lot),
                null);
    }

    /** Returns the barest terms at a policy's lot and lead time, for one fill rate. */
    public ItemParameters plain(Policy policy, double fillRate) {
        return plain(
                policy.orderQuantity(), policy.leadTimeDays(), supply.reviewDays(), new ServiceTargets(1, fillRate));
    }

    /** Returns the price of a unit in this lot, or 0 if it is not known. */
    public double priceOf(double lot) {
        double ofLot = lots.priceOf(lot);
        return ofLot > 0 ? ofLot : values.getOr(Fields.UNIT_COST, 0.0);
    }

    /** Returns the cost of holding a unit of this lot for a day; 0 if neither that nor a price is known. */
    public double holdingPerDay(double lot) {
        return (costs.priced() ? lotRangeOf(lot).holding() : ASSUMED_HOLDING_RATE * priceOf(lot)) / daysPerYear();
    }

    public double daysPerYear() {
        return period.perYear() * period.days();
    }

    /** Returns the prices of one lot. */
    public LotRange lotRangeOf(double lot) {
        return lots.lotRangeOf(costs, lot);
    }

    /** Prices a year's traffic. Every method's cost comes from here. */
    public AnnualCost cost(
            LotRange lotRange, double lot, double crashingPerOrder, double annualDemand, AnnualFlows flows) {
        return new AnnualCost(
                flows.orders() * costs.orderCost(),
                flows.orders() * crashingPerOrder,
                flows.stock() * lotRange.holding(),
                lotRange.defectiveHolding() * supply.defectRate() * (lot > 1 ? lot - 1 : 0),
                flows.orders() * lot * costs.inspectionCost(),
                flows.shortage() * (1 - flows.waitingShare()) * backorderModel.lostSaleCost(),
                flows.shortage() * flows.waitingShare() * backorderModel.costPerBackorder(flows.discount())
                        + flows.backorders() * backorderModel.costPerYear(),
                annualDemand * lotRange.price());
    }

    /** Returns the share of a lot that is good. */
    public double goodShare() {
        return 1 - supply.defectRate();
    }

    public double periods(double days) {
        return days / period.days();
    }
}
