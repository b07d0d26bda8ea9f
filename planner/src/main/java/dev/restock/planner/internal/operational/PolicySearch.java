package dev.restock.planner.internal.operational;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.item.Choice;
import dev.restock.planner.internal.item.Item;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.item.Tier;
import dev.restock.planner.internal.item.Waiting;
import dev.restock.planner.internal.search.Axis;
import dev.restock.planner.internal.search.Lowest;
import org.jspecify.annotations.Nullable;

/** Finds the best lot and reorder point at one lead time and price. */
final class PolicySearch {
    private static final int MOST_NEIGHBOURS = 40;

    /** From this spread on, one unit of reorder point moves the cost too little to search around. */
    private static final double SMOOTH_SPREAD = 100;

    /** No lot is sought beyond this many times the usual one. */
    private static final double WIDEST = 1000;

    private final Item item;
    private final Terms terms;
    private final SteadyState state;
    private final Tier tier;
    private final double unit;
    private final double spread;
    private double lastPoint;
    private boolean targetsBind;
    private @Nullable Choice best;

    PolicySearch(Item item, SteadyState state, Tier tier) {
        this.item = item;
        this.terms = item.terms();
        this.state = state;
        this.tier = tier;
        this.unit = item.wholeUnits() ? 1 : 0;
        this.spread = state.covered().standardDeviation();
        this.lastPoint = state.covered().mean() + spread;
    }

    Choice best() {
        Double fixed = terms.reorderPoint();
        if (fixed != null) {
            bestLotAt(fixed, usualLot());
        } else if (tier.least() == tier.most()) {
            bestPointAt(tier.least());
        } else {
            double usual = usualLot();
            lots(usual, usual / 4).minimise(this::bestPointAt, usual);
            if (unit > 0 && spread < SMOOTH_SPREAD) {
                tryNeighbours(-1);
                tryNeighbours(1);
            }
        }
        Choice choice = requireNonNull(best);
        return new Choice(
                tier, tier.packedUp(choice.lot()), choice.reorderPoint(), choice.leadTimeDays(), choice.total());
    }

    /** The economic order quantity, widened for the spread of demand. */
    private double usualLot() {
        double economic =
                Math.sqrt(2 * item.annualDemand() * (terms.money().orderCost() + state.crashing()) / tier.holding());
        return tier.clamp(economic / terms.goodShare() + spread / 2);
    }

    private Axis lots(double usual, double stride) {
        return new Axis(tier.least(), Math.min(tier.most(), tier.packedUp(WIDEST * usual)), tier.pack(), stride);
    }

    /**
     * Ordering only once customers wait needs them all to wait, and something that limits it: with neither a target nor
     * a cost of time, the cheapest plan would be never to deliver.
     */
    private Axis points(double lot) {
        Waiting waiting = terms.waiting();
        double least =
                !waiting.allWait() ? 0 : terms.targets().any() || waiting.costPerYear() > 0 ? -Math.ceil(lot) : -unit;
        return new Axis(least, Double.POSITIVE_INFINITY, unit, Math.max(spread / (best == null ? 2 : 8), lot / 100));
    }

    double leastReorderPoint(double lot) {
        Axis points = points(lot);
        return terms.targets().any()
                ? points.leastWhere(point -> state.excess(tier, lot, point), lastPoint)
                : points.least();
    }

    /** Where shortage costs money the cheapest point may meet the targets anyway, which saves finding their edge. */
    private double bestPointAt(double lot) {
        Axis points = points(lot);
        if (!terms.waiting().costsMoney() || targetsBind) {
            double least = leastReorderPoint(lot);
            if (Double.isInfinite(least)) {
                return record(lot, 0, least);
            }
            lastPoint = least;
            if (!terms.waiting().costsMoney()) {
                return record(lot, least, state.total(tier, lot, least));
            }
            points = points.from(least);
        }
        Lowest lowest = points.minimise(point -> state.total(tier, lot, point), lastPoint);
        if (!targetsBind && misses(lot, lowest.point())) {
            targetsBind = true;
            return bestPointAt(lot);
        }
        lastPoint = lowest.point();
        return record(lot, lowest.point(), lowest.value());
    }

    private boolean misses(double lot, double point) {
        return terms.targets().any() && state.excess(tier, lot, point) > 0;
    }

    private double bestLotAt(double point, double start) {
        Axis lots = lots(start, start / 16);
        double least =
                terms.targets().any() ? lots.leastWhere(lot -> state.excess(tier, lot, point), start) : lots.least();
        if (Double.isInfinite(least)) {
            return record(start, point, least);
        }
        Lowest lowest = lots.from(least).minimise(lot -> state.total(tier, lot, point), start);
        // A larger lot nearly always serves better, but the chance of a stock-out can rise with it.
        return misses(lowest.point(), point)
                ? record(least, point, state.total(tier, least, point))
                : record(lowest.point(), point, lowest.value());
    }

    /** Whole reorder points make the cost a saw in the lot, so each point near the best gets its own best lot. */
    private void tryNeighbours(int direction) {
        Choice start = requireNonNull(best);
        double previous = Double.POSITIVE_INFINITY;
        for (int i = direction < 0 ? 0 : 1; i < MOST_NEIGHBOURS && start.isFeasible(); i++) {
            double point = start.reorderPoint() + direction * i;
            double before = requireNonNull(best).total();
            if (point < points(start.lot()).least()) {
                return;
            }
            double total = bestLotAt(point, best.lot());
            if (i > 0 && total >= Math.min(before, previous)) {
                return;
            }
            previous = total;
        }
    }

    private double record(double lot, double point, double total) {
        best = Choice.cheaper(best, new Choice(tier, lot, point, state.days(), total));
        return total;
    }
}
