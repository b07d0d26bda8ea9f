package dev.restock.planner.internal.paper;

import static java.util.Objects.requireNonNull;

import dev.restock.api.Demand.SafetyFactors;
import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.parameters.BackorderModel;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.LotSizeRules;
import dev.restock.planner.internal.problem.Decision;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Algorithms 3.1 and 3.2: each breakpoint, with the safety factor or the grid of them that the demand model gives. */
public final class PublishedMethod {
    private final InventoryProblem item;
    private final CycleCost cost;
    private final int gridPoints;
    private @Nullable SafetyFactors factors;
    private @Nullable Decision best;

    private PublishedMethod(InventoryProblem item) {
        this.item = item;
        this.cost = new CycleCost(item, item.lotRanges().get(0));
        this.gridPoints = item.parameters().values().get(Fields.GRID_POINTS).intValue();
    }

    public static Policy solve(InventoryProblem item) {
        return new PublishedMethod(item).search();
    }

    /** Returns the cost of another model's lot, discount and lead time under this item's model and safety factor. */
    public static Policy price(InventoryProblem item, Policy policy) {
        ItemParameters parameters = item.parameters();
        BackorderModel free = parameters.backorderModel();
        BackorderModel backorderModel = new BackorderModel(
                free.discounted(),
                free.lostSaleCost(),
                free.rate(),
                free.decay(),
                policy.backorderDiscount(),
                free.backorderCost(),
                0);
        LotSizeRules lots = LotSizeRules.only(policy.orderQuantity());
        return solve(item.with(new ItemParameters(
                parameters.values(),
                parameters.method(),
                parameters.period(),
                parameters.costs(),
                backorderModel,
                parameters.targets(),
                parameters.supply().fixedAt(policy.leadTimeDays()),
                lots,
                null)));
    }

    private Policy search() {
        List<Grid> grids = new ArrayList<>();
        for (double days : item.parameters().supply().curve().breakpoints()) {
            grids.add(new Grid(days));
        }
        // The most promising first, so that the bound cuts the others short.
        grids.sort(Comparator.comparingDouble(Grid::roughTotal));
        grids.forEach(Grid::search);
        Decision choice = requireNonNull(best);
        LeadTimeDemand demand = item.overLeadTime(choice.leadTimeDays());
        return cost.policy(choice, demand, demand.publishedSafetyStock(choice.reorderPoint()));
    }

    private SafetyFactors factorsAt(double days) {
        if (factors == null || !item.demand().keepsShape()) {
            factors = item.demand()
                    .publishedSafetyFactors(
                            item.parameters().periods(days),
                            item.parameters().targets().stockoutProbability());
        }
        return factors;
    }

    /**
     * The grid at one lead time. Safety stock rises along it and the rest of the cost falls, so a stretch costs at least
     * the safety stock at its start plus the rest at its end. Halving stretches and dropping those that cannot win
     * gives the point that trying them all would.
     */
    private final class Grid {
        private final double days;
        private final double crashing;
        private final LeadTimeDemand demand;
        private final double first;
        private final double spacing;
        private final double roughTotal;

        Grid(double days) {
            this.days = days;
            this.crashing = item.parameters().supply().curve().costPerOrder(days);
            this.demand = item.overLeadTime(days);
            double spread = demand.standardDeviation();
            SafetyFactors range = spread > 0 ? factorsAt(days) : new SafetyFactors(0, 0);
            double lowest = demand.mean() + range.least() * spread;
            this.first = item.demand().wholeUnits() ? Math.rint(lowest) : lowest;
            this.spacing = (range.most() - range.least()) * spread / gridPoints;
            this.roughTotal = total(gridPoints / 2);
        }

        double roughTotal() {
            return roughTotal;
        }

        void search() {
            if (spacing > 0) {
                searchBelow(-1, gridPoints, total(gridPoints));
            }
        }

        /** Searches the points strictly between two indices. */
        private void searchBelow(int low, int high, double totalAtHigh) {
            double bound = totalAtHigh - cost.lotRange().holding() * spacing * (high - low - 1);
            if (high - low < 2 || bound > requireNonNull(best).total()) {
                return;
            }
            int middle = (low + high) >> 1;
            double totalAtMiddle = total(middle);
            if (totalAtMiddle < totalAtHigh) {
                searchBelow(low, middle, totalAtMiddle);
                searchBelow(middle, high, totalAtHigh);
            } else {
                searchBelow(middle, high, totalAtHigh);
                searchBelow(low, middle, totalAtMiddle);
            }
        }

        private double total(int index) {
            double reorderPoint = first + spacing * index;
            double shortage = demand.expectedShortage(reorderPoint);
            double total = cost.least(shortage, demand.publishedSafetyStock(reorderPoint), crashing);
            if (best == null || total < best.total()) {
                best = new Decision(cost.lotRange(), cost.lot(shortage, crashing), reorderPoint, days, total);
            }
            return total;
        }
    }
}
