package dev.restock.planner.internal.operational;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.parameters.BackorderModel;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.LotRange;
import dev.restock.planner.internal.problem.Decision;
import dev.restock.planner.internal.problem.InventoryProblem;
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

    private final InventoryProblem item;
    private final ItemParameters parameters;
    private final SteadyState state;
    private final LotRange lotRange;
    private final double unit;
    private final double spread;
    private double lastPoint;
    private boolean targetsBind;
    private @Nullable Decision best;

    PolicySearch(InventoryProblem item, SteadyState state, LotRange lotRange) {
        this.item = item;
        this.parameters = item.parameters();
        this.state = state;
        this.lotRange = lotRange;
        this.unit = item.wholeUnits() ? 1 : 0;
        this.spread = state.covered().standardDeviation();
        this.lastPoint = state.covered().mean() + spread;
    }

    Decision best() {
        Double fixed = parameters.reorderPoint();
        if (fixed != null) {
            bestLotAt(fixed, usualLot());
        } else if (lotRange.least() == lotRange.most()) {
            bestPointAt(lotRange.least());
        } else {
            double usual = usualLot();
            lots(usual, usual / 4).minimise(this::bestPointAt, usual);
            if (unit > 0 && spread < SMOOTH_SPREAD) {
                tryNeighbours(-1);
                tryNeighbours(1);
            }
        }
        Decision choice = requireNonNull(best);
        return new Decision(
                lotRange,
                lotRange.packedUp(choice.lot()),
                choice.reorderPoint(),
                choice.leadTimeDays(),
                choice.total());
    }

    /** The economic order quantity, widened for the spread of demand. */
    private double usualLot() {
        double economic = Math.sqrt(
                2 * item.annualDemand() * (parameters.costs().orderCost() + state.crashing()) / lotRange.holding());
        return lotRange.clamp(economic / parameters.goodShare() + spread / 2);
    }

    private Axis lots(double usual, double stride) {
        return new Axis(
                lotRange.least(),
                Math.min(lotRange.most(), lotRange.packedUp(WIDEST * usual)),
                lotRange.pack(),
                stride);
    }

    /**
     * Ordering only once customers wait needs them all to wait, and something that limits it: with neither a target nor
     * a cost of time, the cheapest plan would be never to deliver.
     */
    private Axis points(double lot) {
        BackorderModel backorderModel = parameters.backorderModel();
        double least = !backorderModel.allWait()
                ? 0
                : parameters.targets().any() || backorderModel.costPerYear() > 0 ? -Math.ceil(lot) : -unit;
        return new Axis(least, Double.POSITIVE_INFINITY, unit, Math.max(spread / (best == null ? 2 : 8), lot / 100));
    }

    double leastReorderPoint(double lot) {
        Axis points = points(lot);
        return parameters.targets().any()
                ? points.leastWhere(point -> state.excess(lotRange, lot, point), lastPoint)
                : points.least();
    }

    /** Where shortage costs money the cheapest point may meet the targets anyway, which saves finding their edge. */
    private double bestPointAt(double lot) {
        Axis points = points(lot);
        if (!parameters.backorderModel().costsMoney() || targetsBind) {
            double least = leastReorderPoint(lot);
            if (Double.isInfinite(least)) {
                return record(lot, 0, least);
            }
            lastPoint = least;
            if (!parameters.backorderModel().costsMoney()) {
                return record(lot, least, state.total(lotRange, lot, least));
            }
            points = points.from(least);
        }
        Lowest lowest = points.minimise(point -> state.total(lotRange, lot, point), lastPoint);
        if (!targetsBind && misses(lot, lowest.point())) {
            targetsBind = true;
            return bestPointAt(lot);
        }
        lastPoint = lowest.point();
        return record(lot, lowest.point(), lowest.value());
    }

    private boolean misses(double lot, double point) {
        return parameters.targets().any() && state.excess(lotRange, lot, point) > 0;
    }

    private double bestLotAt(double point, double start) {
        Axis lots = lots(start, start / 16);
        double least = parameters.targets().any()
                ? lots.leastWhere(lot -> state.excess(lotRange, lot, point), start)
                : lots.least();
        if (Double.isInfinite(least)) {
            return record(start, point, least);
        }
        Lowest lowest = lots.from(least).minimise(lot -> state.total(lotRange, lot, point), start);
        // A larger lot nearly always serves better, but the chance of a stock-out can rise with it.
        return misses(lowest.point(), point)
                ? record(least, point, state.total(lotRange, least, point))
                : record(lowest.point(), point, lowest.value());
    }

    /** Whole reorder points make the cost a saw in the lot, so each point near the best gets its own best lot. */
    private void tryNeighbours(int direction) {
        Decision start = requireNonNull(best);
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
        best = Decision.cheaper(best, new Decision(lotRange, lot, point, state.days(), total));
        return total;
    }
}
