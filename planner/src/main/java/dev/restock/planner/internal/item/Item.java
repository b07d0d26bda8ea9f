package dev.restock.planner.internal.item;

import dev.restock.api.Demand;
import dev.restock.api.InputException;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.Policy;
import java.util.List;

/**
 * One problem to solve.
 *
 * @param annualDemand above 0
 * @param used the demand as the result reports it
 */
public record Item(Terms terms, Demand demand, double annualDemand, DemandUsed used) {

    /** Returns the item with demand that was estimated rather than given. */
    public static Item of(Terms terms, String model, Demand demand, boolean wholeSales) {
        boolean whole = terms.method() == Method.OPERATIONAL && (wholeSales || demand.wholeUnits());
        return new Item(
                terms,
                demand,
                demand.mean() * terms.period().perYear(),
                new DemandUsed(model, demand.mean(), demand.standardDeviation(), whole));
    }

    public Item with(Terms other) {
        return new Item(other, demand, annualDemand, used);
    }

    public boolean wholeUnits() {
        return used.wholeUnits();
    }

    /**
     * Returns the allowed lots.
     *
     * @throws InputException if there are none
     */
    public List<Tier> tiers() {
        Lots lots = terms.lots();
        double coverLot = demand.mean() * terms.periods(lots.coverDays()) / terms.goodShare();
        List<Tier> tiers = lots.tiers(terms.money(), annualDemand, coverLot, wholeUnits());
        if (tiers.isEmpty()) {
            throw terms.values()
                    .invalid(
                            Fields.MAX_ORDER_QUANTITY,
                            "leaves no lot that "
                                    + (lots.pack() > 0 ? "is a multiple of pack_size" : "is a whole number")
                                    + " and at least min_order_quantity"
                                    + (lots.breaks().isEmpty() ? "" : " and the first of price_breaks")
                                    + ". Raise it, or relax one of those.");
        }
        return tiers;
    }

    /** Returns demand over a lead time as the paper's methods take it. */
    public LeadTimeDemand overLeadTime(double days) {
        return days > 0 ? demand.overLeadTime(terms.periods(days)) : CertainDemand.NONE;
    }

    /** Returns the sum of independent periods. */
    public LeadTimeDemand over(double periods) {
        return periods > 0 ? demand.over(periods) : CertainDemand.NONE;
    }

    /**
     * A year's traffic under a policy.
     *
     * @param orders how many lots are ordered
     * @param stock good units on hand, on average
     * @param shortage units that find no stock
     * @param waitingShare the share of those that waits
     * @param discount what each of those is offered
     * @param backorders units waiting, on average
     */
    public record Flows(
            double orders, double stock, double shortage, double waitingShare, double discount, double backorders) {}

    /** Prices a year's traffic at this item's demand. */
    public AnnualCost cost(Tier tier, double lot, double crashingPerOrder, Flows flows) {
        return terms.cost(tier, lot, crashingPerOrder, annualDemand, flows);
    }

    /** Returns what a user sees of a choice. */
    public Policy policy(
            Choice choice, Flows flows, LeadTimeDemand covered, double fillRate, double stockoutProbability) {
        LeadTimeCurve curve = terms.supply().curve();
        double safetyStock = choice.reorderPoint() - covered.mean();
        double spread = covered.standardDeviation();
        return new Policy(
                choice.lot(),
                choice.reorderPoint(),
                safetyStock,
                spread > 0 ? safetyStock / spread : 0,
                choice.leadTimeDays(),
                curve.expedite(choice.leadTimeDays()),
                terms.waiting().discounted() ? flows.discount : null,
                flows.waitingShare,
                Math.max(0, Math.min(1, fillRate)),
                Math.max(0, Math.min(1, stockoutProbability)),
                flows.stock,
                terms.money().priced()
                        ? cost(choice.tier(), choice.lot(), curve.costPerOrder(choice.leadTimeDays()), flows)
                        : null);
    }
}
