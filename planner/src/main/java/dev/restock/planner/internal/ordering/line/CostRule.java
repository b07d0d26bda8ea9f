package dev.restock.planner.internal.ordering.line;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.model.problem.DecisionVariable;
import dev.restock.planner.internal.model.problem.Incumbent;
import dev.restock.planner.internal.model.stock.Batch;
import dev.restock.planner.internal.ordering.projection.Coverage;
import dev.restock.planner.internal.ordering.projection.Shortfall;
import dev.restock.planner.internal.ordering.supply.AllowedLots;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Orders what costs least: holding and shortage until the following order can arrive, from the projection, plus what
 * the stock that is then left costs or saves later. Holding is charged on the stock at the end of each review period.
 */
final class CostRule {
    /** A longer window's holding is read at this many of its reviews. */
    private static final int MOST_READINGS = 4;

    /** A lot below this share of the stock's standard deviation hardly constrains later orders. */
    private static final double FINE_LOT = 0.25;

    /**
     * The sales that lead to a stock-out are partly seen before the next order is placed, which makes that order larger
     * than usual by up to this many standard deviations, and by none where half is lost anyway. Fitted to exact dynamic programmes.
     */
    private static final double FORESEEN = 0.4;

    private final OrderWindow window;
    private final StockedItem item;
    private final double good;
    private final double orderCost;

    CostRule(OrderWindow window) {
        this.window = window;
        this.item = window.item;
        this.good = item.goodShare();
        this.orderCost = item.parameters.costs().orderCost()
                + item.parameters.supply().curve().costPerOrder(window.arrival - window.ordered);
    }

    /** Returns the units to order, or 0. */
    double quantity() {
        if (!item.byCost || isPlainlyEnough()) {
            return 0;
        }

        double smallest = item.lots.least() * good;
        boolean free = orderCost == 0
                && item.lots.breaks().size() < 2
                && (smallest <= FINE_LOT * window.coverage().standardDeviation() || smallest <= 1);
        if (window.lateDelivery() != null && !free) {
            return bridge(Objects.requireNonNull(window.lateDelivery()));
        }
        RelativeCost afterwards = free ? null : RelativeCost.of(window, orderCost);
        return afterwards == null ? unitByUnit() : byLots(windowCost(0), afterwards);
    }

    /** One more unit cannot pay if it is this unlikely to be needed even where all demand waits. */
    private boolean isPlainlyEnough() {
        Shortfall atEnd = window.allWaiting.at(window.end);
        double unit = Math.min(1, item.lots.step());
        double chance = (atEnd.missing(0) - atEnd.missing(unit)) / unit;
        return chance * (item.shortageCost() + item.waitingPerDay() * window.days())
                <= (1 - chance) * item.holdingPerDay() * window.days();
    }

    /** Returns the cost in this window, by the good units that are ordered. */
    DoubleUnaryOperator windowCost() {
        return windowCost(new OverageCost(window).doubt());
    }

    /** Returns the cost in this window, by the good units that are ordered; {@link OverageCost} prices a share of them. */
    private DoubleUnaryOperator windowCost(double leftToLeftovers) {
        Coverage coverage = window.coverage();
        double reviews = Math.max(1, Math.rint(window.days() / item.calendar.reviewDays()));
        int count = (int) Math.min(MOST_READINGS, reviews);
        Shortfall[] readings = new Shortfall[count];
        double[] delivered = new double[count];
        for (int i = 0; i < count; i++) {
            double time = window.arrival + window.days() * ((i + 0.5) / count + 0.5 / reviews);
            readings[i] = reviews == 1 ? coverage.atEnd() : window.toArrival().at(time);
            delivered[i] = window.deliveredBefore(time);
        }
        double shortageCost = leftToLeftovers * item.shortageCost() + (1 - leftToLeftovers) * netShortageCost();
        double holding = item.holdingPerDay() * window.days() / count;
        double waiting = item.waitingPerDay() * item.waitingShare() * window.days() / count;
        return added -> {
            double cost = shortageCost * coverage.shortage(added);
            for (int i = 0; i < count; i++) {
                double units = added + delivered[i];
                cost += holding * (units - readings[i].mean()) + (holding + waiting) * readings[i].missing(units);
            }
            return cost;
        };
    }

    private double netShortageCost() {
        double cost = item.shortageCost();
        double mean = window.meanDemand();
        double lostShare = 1 - item.waitingShare();
        if (lostShare == 0 || mean == 0 || cost == 0) {
            return cost;
        }
        double cycles = orderCost == 0 && item.lots.least() <= 1 ? 1 : Math.max(1, window.usualLot() * good / mean);

        LeadTimeDemand demand = item.demand.between(window.arrival, window.end);
        double unit = item.demand.wholeUnits() ? 1 : 1e-3 * mean;
        double served = item.policy.expectedFillRate();
        double foreseen = FORESEEN * Math.pow(Math.max(0, 2 * served - 1), 2) * demand.standardDeviation();
        double delivery = Math.max(0, mean * served + foreseen - unit / 2);
        double sellsOut = (demand.expectedShortage(delivery) - demand.expectedShortage(delivery + unit)) / unit;
        return new NetShortageCost(
                        item.holdingPerDay() * window.days(),
                        lostShare,
                        (window.arrival - window.ordered) / window.days(),
                        sellsOut,
                        cycles)
                .of(cost);
    }

    /** Adds units while they pay. */
    private double unitByUnit() {
        OverageCost leftovers = new OverageCost(window);
        DoubleUnaryOperator cost = windowCost(leftovers.doubt());
        DoubleBinaryOperator saving = (fewer, more) -> cost.applyAsDouble(fewer * good)
                - cost.applyAsDouble(more * good)
                - leftovers.cost(fewer * good, more * good);
        Coverage coverage = window.coverage();
        AllowedLots lots = item.lots;
        double step = lots.step();
        // Units that only fill what is owed save nothing in this window, so the search starts above them.
        double owed = Math.max(0, Math.floor(coverage.atArrival().mean() / good / step)) * step;
        DecisionVariable quantity = new DecisionVariable(
                owed, Double.POSITIVE_INFINITY, step, Math.max(step, coverage.standardDeviation() / 2));
        double myopic = quantity.leastFeasible(
                units -> cost.applyAsDouble(units * good) - cost.applyAsDouble((units + step) * good),
                coverage.meanNeed() + coverage.standardDeviation());
        if (myopic == 0 || !Double.isFinite(myopic)) {
            return 0;
        }
        double best = saving.applyAsDouble(myopic - step, myopic) > 0
                ? myopic
                : Math.min(
                        myopic,
                        quantity.leastFeasible(units -> saving.applyAsDouble(units, units + step), myopic - step));
        return best > 0 && (owed > 0 || saving.applyAsDouble(0, lots.up(best)) > orderCost) ? best : 0;
    }

    /** One step of dynamic programming, with this window as projected and steady demand after it. */
    private double byLots(DoubleUnaryOperator cost, RelativeCost afterwards) {
        AllowedLots lots = afterwards.lots();
        double delivered = window.deliveredBefore(window.end);
        double left = delivered - window.coverage().atEnd().mean();
        DoubleUnaryOperator total = units -> cost.applyAsDouble(units * good) + afterwards.of(left + units * good);
        double scale = Math.max(lots.step(), window.coverage().standardDeviation() / 4);
        Incumbent best = new DecisionVariable(lots.least(), lots.most(), lots.step(), scale)
                .minimise(total, (afterwards.bestLeft() - left) / good);
        // Without an order, the sales that are lost on the way are not yet made up for.
        double leftWithout = delivered - window.toLastDelivery().at(window.end).mean();
        return best.value() + orderCost < cost.applyAsDouble(0) + afterwards.of(leftWithout) ? best.point() : 0;
    }

    /** Orders only what pays until a late open order comes. */
    private double bridge(Batch late) {
        Coverage until = window.toArrival().coverageUntil(late.arrival());
        double days = late.arrival() - window.arrival;
        double shortageCost = item.shortageCost() + item.waitingPerDay() * item.waitingShare() * days / 2;
        DoubleUnaryOperator cost = units -> shortageCost * until.shortage(units * good)
                + item.holdingPerDay()
                        * Math.max(days, late.units() / item.standingRate)
                        * until.atEnd().left(units * good);
        AllowedLots lots = item.lots;
        Incumbent best = new DecisionVariable(
                        lots.least(), lots.most(), lots.step(), Math.max(lots.step(), until.standardDeviation()))
                .minimise(cost, until.meanNeed());
        boolean urgent = shortageCost * window.coverage().shortage(0)
                > item.holdingPerDay() * window.days() * best.point() * good;
        return urgent && best.value() + orderCost < cost.applyAsDouble(0) ? Math.max(best.point(), window.netLot()) : 0;
    }
}
