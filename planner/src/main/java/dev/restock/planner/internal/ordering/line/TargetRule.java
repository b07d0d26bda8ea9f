package dev.restock.planner.internal.ordering.line;

import dev.restock.api.LeadTimeDemand;
import dev.restock.api.PluginException;
import dev.restock.planner.internal.model.parameters.ServiceTargets;
import dev.restock.planner.internal.model.problem.DecisionVariable;
import dev.restock.planner.internal.ordering.projection.Coverage;
import dev.restock.planner.internal.ordering.projection.Shortfall;
import org.jspecify.annotations.Nullable;

/**
 * Orders what an item's fill rate and stock-out ceiling call for.
 *
 * <p>Under a rule with lot Q, the position after a review is uniform on the Q units above the reorder point. So the
 * position is at or below the reorder point exactly when service, averaged over 0 to Q added units, misses the target.
 * That test needs only the projection, and so carries over to seasons, dated open orders and lost sales.
 */
final class TargetRule {
    /** A range of positions below this share of their standard deviation is averaged by Simpson's rule. */
    private static final double NARROW = 1;

    /** A target that is met but for rounding is met. */
    private static final double ROUNDING = 1e-9;

    private final OrderWindow window;
    private final StockedItem item;
    private final ServiceTargets targets;
    private final double meanDemand;

    /** The least amount of demand: 1, or next to nothing for goods that are sold by weight. */
    private final double unit;

    private @Nullable LeadTimeDemand demand;

    TargetRule(OrderWindow window) {
        this.window = window;
        this.item = window.item;
        this.targets = item.parameters.targets();
        this.meanDemand = window.meanDemand();
        this.unit = item.demand.wholeUnits() ? 1 : 1e-3 * meanDemand;
    }

    /** Returns the units to order, or 0. */
    double quantity() {
        if (!targets.any() || meanDemand == 0 || isPlainlyMet()) {
            return 0;
        }
        double good = item.goodShare();
        if (violation(window.toLastDelivery().coverage(), 0, window.usualLot() * good) <= 0) {
            return 0;
        }
        // A lot that one review outlasts plays no part: the order goes up to the level that meets the target.
        double lot = window.netLot();
        double stride = lot * good > meanDemand ? lot : item.lots.step();
        Coverage coverage = window.coverage();
        double scale = Math.max(stride, coverage.standardDeviation());
        double enough = new DecisionVariable(stride, Double.POSITIVE_INFINITY, stride, scale)
                .leastFeasible(units -> violation(coverage, units * good, stride * good), coverage.meanNeed());
        if (!Double.isFinite(enough)) {
            throw new PluginException(
                    item.forecast.model().model(), "gave no order that meets the target. Use another demand model.");
        }
        return Math.max(lot, enough);
    }

    /** Settles the common case with one distribution. A ceiling holds for a cycle, which no one review can show. */
    private boolean isPlainlyMet() {
        return !targets.limitsStockouts()
                && window.allWaiting.at(window.end).missing(0) <= (1 - targets.fillRate()) * meanDemand;
    }

    /** Returns the logarithm of the worst ratio of a figure to its target, over one lot of positions from {@code added}. */
    private double violation(Coverage coverage, double added, double lot) {
        double worst = 0;
        if (targets.limitsShortage()) {
            // A cycle's demand is its lot and the sales that it loses, unless every review orders.
            double lostShare = (1 - item.waitingShare()) * Math.max(0, 1 - meanDemand / lot);
            double allowed = 1 - targets.fillRate();
            worst = meanShortage(coverage, added, lot) / meanDemand / allowed * (1 - lostShare * allowed);
        }
        if (targets.limitsStockouts()) {
            worst = Math.max(worst, stockoutChance(coverage, added, lot) / targets.stockoutProbability());
        }
        return Math.log(Math.max(ROUNDING, worst)) - ROUNDING;
    }

    private double meanShortage(Coverage coverage, double added, double lot) {
        double width = lot - unit;
        if (width <= 0) {
            return coverage.shortage(added);
        }
        double ends = (coverage.shortage(added) + coverage.shortage(added + width)) / 2;
        double integral = width < NARROW * coverage.standardDeviation() && unit < 1
                ? width * (ends + 2 * coverage.shortage(added + width / 2)) / 3
                : coverage.shortageIntegral(added, added + width);
        // The trapezoid rule turns the integral into the sum over whole positions.
        return (integral + unit * ends) / lot;
    }

    /** The two parts of the standing rule's formula: stock runs out in this window, or it was out before it. */
    private double stockoutChance(Coverage coverage, double added, double lot) {
        if (demand == null) {
            demand = item.demand.between(window.arrival, window.end);
        }
        double width = Math.max(unit, lot);
        double orderChanceTimesLot = meanDemand - demand.expectedShortage(width);
        if (item.bound || !(orderChanceTimesLot > 0)) {
            // A bound on the shortage is not 0 even where nothing is in stock.
            orderChanceTimesLot = Math.min(meanDemand, width);
        }
        double fresh = (coverage.shortage(added) - coverage.shortage(added + width)) / orderChanceTimesLot;
        double undershoot = (Math.pow(demand.standardDeviation(), 2) / meanDemand + meanDemand - unit) / 2;
        double after = added + width - unit - Math.max(0, Math.min((width - unit) / 2, undershoot));
        Shortfall before = coverage.atArrival();
        return fresh + (before.missing(after) - before.missing(after + unit)) / unit;
    }
}
