package dev.restock.planner.internal.ordering.line;

import dev.restock.planner.internal.ordering.projection.Coverage;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One item's needs at one review, with what another location has to know of it in order to supply it. */
public final class ItemReview {
    private final StockedItem item;
    private final List<ItemNeed> needs;
    private final @Nullable LineDecision decision;

    /** {@code decision} is null for an item that is not ordered on its forecast. */
    ItemReview(StockedItem item, List<ItemNeed> needs, @Nullable LineDecision decision) {
        this.item = item;
        this.needs = needs;
        this.decision = decision;
    }

    public StockedItem item() {
        return item;
    }

    /** Returns that of the item's own source first. */
    public List<ItemNeed> needs() {
        return needs;
    }

    /** Returns the line that it wants before the next review, or null. */
    public @Nullable LineOption wanted() {
        LineOption line = needs.get(0).line();
        return line != null && line.quantity() > 0 && line.timing().open() ? line : null;
    }

    public boolean isByCost() {
        return item.byCost && !item.parameters.targets().any();
    }

    public boolean isDecided() {
        return decision != null;
    }

    private OrderWindow window() {
        return Objects.requireNonNull(decision).window();
    }

    /** Returns the stock that is expected to be left, with all open orders, when a shipment that leaves now comes. */
    private double stockOnArrival() {
        OrderWindow window = window();
        return window.deliveredBefore(Double.POSITIVE_INFINITY)
                - window.coverage().atArrival().mean()
                + item.demand.mean(earliestArrival(), window.arrival);
    }

    private double earliestArrival() {
        return window().actual.day() + item.policy.leadTimeDays();
    }

    /** Returns the demand that is expected in some days from then. */
    public double demandIn(double days) {
        return item.demand.mean(earliestArrival(), earliestArrival() + days);
    }

    /** Returns its standard deviation. */
    public double spreadIn(double days) {
        return Math.sqrt(item.demand.variance(earliestArrival(), earliestArrival() + days));
    }

    /** Returns the standard deviation of its stock when the following shipment comes. */
    public double stockSpread() {
        return window().coverage().standardDeviation();
    }

    /**
     * Returns the part of {@link #stockOnArrival} that its source can count on for some days. What it will not use itself serves
     * no other location. Since it asks for whole lots, it takes half a lot more than it uses.
     */
    public double usableStock(double days) {
        double usual = demandIn(window().days());
        double rounding = Math.max(0, window().usualLot() - usual) / 2;
        double needed = demandIn(days)
                + Math.max(0, item.policy.safetyFactor() + 1) * Math.hypot(stockSpread(), spreadIn(days));
        return Math.min(stockOnArrival() - rounding, needed);
    }

    /** Returns what a unit short counts for: its cost, or the one that its target implies, in units of holding where no price is known. */
    public double shortageWeight() {
        double implied = item.holdingPerDay() > 0 ? item.imputedShortageCost() : item.imputedShortageDays();
        return item.byCost
                ? item.shortageCost() + item.waitingPerDay() * item.waitingShare() * window().days()
                : implied;
    }

    /** Returns its expected cost until the following shipment can come, by the units of this one. */
    public DoubleUnaryOperator cost() {
        OrderWindow window = window();
        Coverage coverage = window.coverage();
        double weight = shortageWeight();
        return isByCost()
                ? new CostRule(window).windowCost()
                : units -> weight
                        * (coverage.shortage(units) + coverage.atArrival().missing(units));
    }

    /** Returns the stock that it would have left after some more days than it needs to keep, at most its spare stock. */
    public double spareAfter(double days) {
        OrderWindow window = window();
        return Math.min(
                needs.get(0).spare(),
                Math.floor(window.actual.net() - item.demand.mean(window.actual.day(), window.end + days)));
    }
}
