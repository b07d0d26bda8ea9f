package dev.restock.planner.internal.replenishment;

import dev.restock.api.Expedite;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.projection.Delivery;
import dev.restock.planner.internal.projection.DemandAhead;
import dev.restock.planner.internal.projection.StockStatus;
import dev.restock.planner.internal.solve.StandingRule;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.result.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with all that its orders depend on, but for its stock. Times are in days, and quantities in good units.
 */
public final class StockedItem {
    /** Holding costs this share of the price a year, where a supplier's terms or a budget need it and it is not given. */
    public static final double ASSUMED_HOLDING_RATE = 0.25;

    /** A stock-out chance below this would impute a shortage cost without bound. */
    private static final double LEAST_CHANCE = 1e-3;

    final ForecastedItem forecast;
    final ItemParameters parameters;
    final Policy policy;
    final DemandAhead demand;
    final OrderCalendar calendar;
    final SupplierTerms terms;
    final AllowedLots lots;

    /** Mean demand a day until the next plan. */
    final double standingRate;

    /** Whether the demand model gives only bounds. */
    final boolean bound;

    /** Whether the user has said that some customers wait. */
    final boolean customersWait;

    /** Whether shortage costs, and not only targets, size its orders. */
    final boolean byCost;

    /** A year's sales, where the default target would hold more than that; else infinite. */
    final double highestReorderPoint;

    /** Sentences on what is doubtful about it. */
    final List<String> doubts;

    public StockedItem(ForecastedItem forecast, double calibrationFactor, StandingRule rule, List<String> doubts) {
        InventoryProblem problem = rule.problem();
        this.forecast = forecast;
        this.parameters = problem.parameters();
        this.policy = rule.policy();
        this.demand = new DemandAhead(forecast, calibrationFactor);
        this.calendar = OrderCalendar.of(parameters.values(), forecast.calendar());
        this.terms = SupplierTerms.of(parameters.values());
        this.standingRate = problem.demand().mean() / parameters.period().days();
        this.lots = AllowedLots.of(
                forecast.parameters(),
                forecast.wholeUnits(),
                Math.max(policy.orderQuantity(), standingRate * calendar.cycleDays()));
        this.bound = problem.demand().isBound();
        this.customersWait = policy.expectedBackorderRate() > 0 && parameters.saysCustomersWait();
        this.byCost = !rule.targetDecides() && parameters.backorderModel().costsMoney();
        this.highestReorderPoint = highestReorderPoint(rule);
        this.doubts = doubts;
    }

    /** The user's own target, or an allocated one, is met whatever it takes. */
    private double highestReorderPoint(StandingRule rule) {
        Values values = parameters.values();
        if (forecast.basis() != ForecastedItem.Basis.OWN_SALES
                || rule.targetDecides()
                || values.isSet(Fields.FILL_RATE)
                || values.isSet(Fields.STOCKOUT_PROBABILITY)) {
            return Double.POSITIVE_INFINITY;
        }
        double yearly = forecast.yearlySales();
        return policy.reorderPoint() > yearly ? yearly : Double.POSITIVE_INFINITY;
    }

    public ItemKey key() {
        return forecast.item().key();
    }

    public double reviewDays() {
        return calendar.reviewDays();
    }

    /** Returns the days from today until a usual lot, ordered at the next chance, has come and been sold. */
    public double outlookDays() {
        return calendar.firstFrom(0)
                + policy.leadTimeDays()
                + Math.max(calendar.cycleDays(), policy.orderQuantity() / standingRate);
    }

    public DemandAhead demand() {
        return demand;
    }

    /** Returns the share of unmet demand that waits. Customers are not counted on to wait for nothing. */
    public double waitingShare() {
        return customersWait || parameters.backorderModel().discounted() ? policy.expectedBackorderRate() : 0;
    }

    public double goodShare() {
        return parameters.goodShare();
    }

    /** Returns whether the standing rule is followed as it is: the user's, or one of the paper's methods. */
    boolean followsRule() {
        return parameters.reorderPoint() != null || parameters.method() != Method.OPERATIONAL;
    }

    double daysPerYear() {
        return parameters.period().perYear() * parameters.period().days();
    }

    /** Returns the cost of holding a unit for a day; 0 if neither that nor a price is known. */
    double holdingPerDay() {
        double lot = policy.orderQuantity();
        return (parameters.costs().priced()
                        ? parameters.lotRangeOf(lot).holding()
                        : ASSUMED_HOLDING_RATE * lots.priceOf(lot))
                / daysPerYear();
    }

    /** Returns the cost of a unit that finds no stock, time aside; 0 where only targets are given. */
    double shortageCost() {
        Double discount = policy.backorderDiscount();
        return parameters.backorderModel().costPerUnit(policy.expectedBackorderRate(), discount == null ? 0 : discount);
    }

    /** Returns the cost of a unit that waits for a day. */
    double waitingPerDay() {
        return parameters.backorderModel().costPerYear() / daysPerYear();
    }

    /** Returns the shortage cost at which the standing rule would be the cheapest: h Q / (D α), with α its stock-out chance. */
    double imputedShortageCost() {
        double cycle = Math.max(calendar.cycleDays(), policy.orderQuantity() * goodShare() / standingRate);
        return holdingPerDay() * cycle / Math.max(LEAST_CHANCE, policy.expectedStockoutProbability());
    }

    /** Returns a status with the line that was decided on its day, if there is one. */
    public StockStatus withLine(StockStatus status, @Nullable OrderLine line) {
        return line == null ? status : status.with(deliveryOf(line, calendar.firstFrom(status.day())));
    }

    /** Returns the delivery of a line that is ordered on a day. */
    public Delivery deliveryOf(OrderLine line, double ordered) {
        double lead = policy.leadTimeDays() + daysSaved(policy.expedite()) - daysSaved(line.expedite());
        return new Delivery(ordered + lead, line.quantity() * goodShare());
    }

    private static double daysSaved(List<Expedite> steps) {
        return steps.stream().mapToDouble(Expedite::days).sum();
    }
}
