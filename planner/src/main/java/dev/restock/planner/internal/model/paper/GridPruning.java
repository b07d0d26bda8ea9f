package dev.restock.planner.internal.model.paper;

import static java.util.Objects.requireNonNull;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.model.problem.Decision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the minimum of step 7 of Algorithm 3.2 by branch and bound. This is not in the paper, which evaluates every
 * point. Both end at the same one.
 *
 * <p>Each step down from a point j saves at most the holding of that much safety stock. It adds at least as much shortage
 * as the first step does, since B is convex in r. A unit of shortage costs least at the largest lot, which is that of the
 * lowest point. So the cost of a stretch stays above a line through j, and the stretch is skipped if that line stays
 * above the best cost so far. The line nears the tangent as stretches narrow, so the work grows with log m.
 */
final class GridPruning {
    /** The reorder points r_j = first + j × spacing at one lead time. */
    record Grid(LeadTimeCandidate leadTime, double first, double spacing) {
        double reorderPoint(int index) {
            return first + spacing * index;
        }
    }

    /** A point that was evaluated, with its shortage and what the step below it adds to that. */
    private record Point(Grid grid, int index, Decision decision, double shortage, double addedShortage) {}

    private static final Comparator<Point> BY_COST = Comparator.comparingDouble(point -> point.decision.total());

    private @Nullable Decision best;

    private GridPruning() {}

    static Decision cheapest(List<Grid> grids, int lastIndex) {
        GridPruning search = new GridPruning();
        List<Point> ends = new ArrayList<>(grids.size());
        for (Grid grid : grids) {
            ends.add(search.at(grid, lastIndex));
        }
        // The most promising first, so that the bound cuts the others short.
        ends.sort(BY_COST);
        for (Point end : ends) {
            if (end.grid.spacing > 0) {
                search.between(-1, Double.POSITIVE_INFINITY, end);
            }
        }
        return requireNonNull(search.best);
    }

    /** Searches the points strictly between two. */
    private void between(int low, double lotAtLow, Point high) {
        int count = high.index - low - 1;
        if (count == 0) {
            return;
        }
        ExpectedAnnualCost cost = high.grid.leadTime.cost();
        double mostSavedByStep = cost.lotRange.holding() * high.grid.spacing
                - cost.costOfMoreShortage(lotAtLow, high.shortage) * high.addedShortage;
        if (mostSavedByStep * count
                < high.decision.total() - requireNonNull(best).total()) {
            return;
        }
        Point middle = at(high.grid, (low + high.index) >> 1);
        if (middle.decision.total() < high.decision.total()) {
            between(low, lotAtLow, middle);
            between(middle.index, middle.decision.lot(), high);
        } else {
            between(middle.index, middle.decision.lot(), high);
            between(low, lotAtLow, middle);
        }
    }

    private Point at(Grid grid, int index) {
        LeadTimeDemand demand = grid.leadTime.demand();
        double shortage = demand.expectedShortage(grid.reorderPoint(index));
        double shortageBelow = demand.expectedShortage(grid.reorderPoint(index - 1));
        Decision decision = grid.leadTime.decisionAt(grid.reorderPoint(index), shortage);
        best = Decision.cheaper(best, decision);
        return new Point(grid, index, decision, shortage, shortageBelow - shortage);
    }
}
