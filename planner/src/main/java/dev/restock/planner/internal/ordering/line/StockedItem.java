package dev.restock.planner.internal.ordering.line;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.model.StandingRule;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.ParametersReader;
import dev.restock.planner.internal.model.parameters.ServiceTargets;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.projection.DemandAhead;
import dev.restock.planner.internal.ordering.supply.AllowedLots;
import dev.restock.planner.internal.ordering.supply.OrderCalendar;
import dev.restock.planner.internal.ordering.supply.SupplierTerms;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.result.Policy;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with all that its orders depend on, but for its stock. Times are in days, and quantities in good units.
 */
public final class StockedItem {

    /** A stock-out chance below this would impute a shortage cost without bound. */
    private static final double LEAST_CHANCE = 1e-3;

    final ForecastedItem forecast;
    final ItemParameters parameters;
    final Policy policy;
    final DemandAhead demand;
    final OrderCalendar calendar;
    final ItemLabel label;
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

    /** What is doubtful about it. */
    final List<Message> doubts;
    /** The same item from each other source that is faster. */
    final List<StockedItem> fasterSources;
    /** The supplier's lots, of which {@link #lots} is this location's share. */
    final AllowedLots wholeLots;

    private final @Nullable Echelon echelon;

    /**
     * What is known of a location that supplies others. Its {@link #demand} is then that of them all.
     *
     * @param customers its own demand; null if it sells nothing itself
     * @param correlation between the demands of two that it supplies
     */
    public record Echelon(@Nullable DemandAhead customers, double correlation) {}

    public StockedItem(
            ForecastedItem forecast,
            double calibrationFactor,
            StandingRule rule,
            ItemLabel label,
            List<Message> doubts,
            List<StockedItem> fasterSources,
            @Nullable Echelon echelon) {
        InventoryProblem problem = rule.problem();
        this.forecast = forecast;
        this.parameters = problem.parameters();
        this.policy = rule.policy();
        this.demand = new DemandAhead(forecast, calibrationFactor);
        this.calendar = OrderCalendar.of(parameters.values(), forecast.calendar());
        this.label = label;
        this.standingRate = problem.demand().mean() / parameters.period().days();
        double usualLot = Math.max(policy.orderQuantity(), standingRate * calendar.cycleDays());
        this.wholeLots = AllowedLots.of(forecast.parameters(), forecast.wholeUnits(), usualLot);
        this.lots = sharesLots(forecast) ? AllowedLots.of(parameters, forecast.wholeUnits(), usualLot) : wholeLots;
        this.fasterSources = fasterSources;
        this.echelon = echelon;
        this.bound = problem.demand().isBound();
        this.customersWait = policy.expectedBackorderRate() > 0 && parameters.saysCustomersWait();
        this.byCost = !rule.targetDecides() && parameters.backorderModel().costsMoney();
        this.highestReorderPoint = highestReorderPoint(rule);
        this.doubts = doubts;
    }

    /** Returns whether the item's least lot and price breaks are reached together with its other locations. A rule is followed as it is. */
    public static boolean sharesLots(ForecastedItem forecast) {
        ItemParameters own = forecast.parameters();
        return forecast.item().supply().lotShare() < 1
                && own.method() == Method.OPERATIONAL
                && own.reorderPoint() == null
                && own.lots().fixed() == null;
    }

    /** Returns the standard deviation of its lead time over the mean. */
    public double leadTimeVariation() {
        return parameters.supply().leadTimeVariation();
    }

    double safetyDays() {
        return parameters.values().getOr(Fields.SAFETY_LEAD_DAYS, 0.0);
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

    public ItemLabel label() {
        return label;
    }

    public SupplierTerms terms() {
        return label.terms();
    }

    public Policy policy() {
        return policy;
    }

    /** Returns the days between two looks at its stock, from 1. */
    public double reviewDays() {
        return Math.max(1, calendar.reviewDays());
    }

    /** Returns the days from today until a usual lot, ordered at the next chance, has come and been sold. */
    public double outlookDays() {
        return calendar.firstFrom(0)
                + policy.leadTimeDays()
                + Math.max(calendar.cycleDays(), policy.orderQuantity() / standingRate);
    }

    /** Returns null unless it supplies other locations. */
    public @Nullable Echelon echelon() {
        return echelon;
    }

    /** Returns what its own customers are expected to ask for between two times. */
    public double sales(double from, double to) {
        DemandAhead own = echelon == null ? demand : echelon.customers;
        return own == null ? 0 : own.mean(from, to);
    }

    /** Returns the days from a review until the order that follows its own can come. */
    public double coveredDays(double day) {
        return calendar.arrival(calendar.following(day, calendar.firstFrom(day)), policy.leadTimeDays())
                + safetyDays()
                - day;
    }

    /** Returns what customers are to get. In a network each level aims higher. */
    ServiceTargets customersTargets() {
        ServiceTargets own = parameters.targets();
        return echelon == null && !label.isTransfer()
                ? own
                : new ServiceTargets(
                        fields().getOr(Fields.STOCKOUT_PROBABILITY, 1.0),
                        own.limitsShortage()
                                ? fields().getOr(Fields.FILL_RATE, ParametersReader.DEFAULT_FILL_RATE)
                                : 0);
    }

    /** Returns the fill rate that customers are promised. */
    public double promisedFillRate() {
        ServiceTargets customers = customersTargets();
        return label.isTransfer() && customers.limitsShortage()
                ? Math.min(customers.fillRate(), policy.expectedFillRate())
                : policy.expectedFillRate();
    }

    public Values fields() {
        return parameters.values();
    }

    public double daysAhead() {
        return calendar.daysAhead();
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

    /** Returns the cost of holding a unit for a day; 0 if neither that nor a price is known. */
    public double holdingPerDay() {
        return parameters.holdingPerDay(policy.orderQuantity());
    }

    /** Returns the cost of a unit that finds no stock, time aside; 0 where only targets are given. */
    double shortageCost() {
        Double discount = policy.backorderDiscount();
        return parameters.backorderModel().costPerUnit(policy.expectedBackorderRate(), discount == null ? 0 : discount);
    }

    /** Returns the cost of a unit that waits for a day. */
    double waitingPerDay() {
        return parameters.backorderModel().costPerYear() / parameters.daysPerYear();
    }

    /** Returns the shortage cost at which the standing rule would be the cheapest: h Q / (D α), with α its stock-out chance. */
    double imputedShortageCost() {
        return holdingPerDay() * imputedShortageDays();
    }

    /** Returns that cost in days of holding. */
    double imputedShortageDays() {
        double cycle = Math.max(calendar.cycleDays(), policy.orderQuantity() * goodShare() / standingRate);
        return cycle / Math.max(LEAST_CHANCE, policy.expectedStockoutProbability());
    }

    /** Returns what comes of a quantity that is ordered. It is fresh on arrival. */
    Batch deliveryOf(double quantity, double arrival) {
        return new Batch(arrival, quantity * goodShare(), arrival + shelfLifeDays());
    }

    /** Returns infinity for goods that keep. */
    double shelfLifeDays() {
        return parameters.values().getOr(Fields.SHELF_LIFE_DAYS, Double.POSITIVE_INFINITY);
    }

    @Nullable
    LocalDate today() {
        return forecast.calendar().today();
    }

    /** Returns how long stock lasts from the arrival of an order on. */
    double lastsUntil(StockState state, Batch ordered) {
        return demand.runsOut(state.with(ordered)
                .advance(ordered.arrival(), demand::mean, waitingShare())
                .state());
    }
}
