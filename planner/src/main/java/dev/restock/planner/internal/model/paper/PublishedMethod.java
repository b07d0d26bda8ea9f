package dev.restock.planner.internal.model.paper;

import static java.util.Objects.requireNonNull;

import dev.restock.api.Demand.SafetyFactors;
import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.LotSizeRules;
import dev.restock.planner.internal.model.problem.Decision;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's Algorithms 3.1 and 3.2. Step 1, the inputs, is the problem itself.
 *
 * <p>The demand model chooses between the two. One with a distribution gives a single safety factor, for Algorithm 3.1.
 * One with bounds alone gives a range of them, for Algorithm 3.2.
 */
public final class PublishedMethod {
    private PublishedMethod() {}

    public static Policy solve(InventoryProblem problem) {
        ExpectedAnnualCost cost =
                new ExpectedAnnualCost(problem, problem.lotRanges().get(0));
        List<LeadTimeCandidate> leadTimes = leadTimeCandidates(problem, cost);
        int subintervals = problem.parameters().values().get(Fields.GRID_POINTS).intValue();
        Decision best = leadTimes.stream().anyMatch(LeadTimeCandidate::hasRangeOfSafetyFactors)
                ? algorithm32(leadTimes, subintervals)
                : algorithm31(leadTimes);
        LeadTimeDemand demand = problem.overLeadTime(best.leadTimeDays());
        return cost.policy(best, demand, demand.publishedSafetyStock(best.reorderPoint()));
    }

    /** Steps 2 and 3 of both algorithms. */
    private static List<LeadTimeCandidate> leadTimeCandidates(InventoryProblem problem, ExpectedAnnualCost cost) {
        ItemParameters parameters = problem.parameters();
        List<LeadTimeCandidate> candidates = new ArrayList<>();
        SafetyFactors factors = null;
        // Step 3: the lead times L_0 to L_n of assumption A6.
        for (double days : parameters.supply().curve().breakpoints()) {
            LeadTimeDemand demand = problem.overLeadTime(days);
            boolean certain = demand.standardDeviation() == 0;
            // Step 2: the k with P(X > r) = q, or the interval [k_0, k_m]. In the paper it is the same at every L.
            if (!certain && (factors == null || !problem.demand().keepsShape())) {
                factors = problem.demand()
                        .publishedSafetyFactors(
                                parameters.periods(days), parameters.targets().stockoutProbability());
            }
            double crashing = parameters.supply().curve().costPerOrder(days);
            SafetyFactors own = certain ? new SafetyFactors(0, 0) : requireNonNull(factors);
            candidates.add(new LeadTimeCandidate(
                    cost, days, crashing, demand, own, problem.demand().wholeUnits()));
        }
        return candidates;
    }

    /** Steps 4 to 7 of Algorithm 3.1. */
    private static Decision algorithm31(List<LeadTimeCandidate> leadTimes) {
        Decision best = null;
        for (LeadTimeCandidate leadTime : leadTimes) {
            // Steps 4 to 6: Q_i, its discount and their cost.
            double point = leadTime.leastReorderPoint();
            Decision decision = leadTime.decisionAt(point, leadTime.demand().expectedShortage(point));
            // Step 7: the least cost over i.
            best = Decision.cheaper(best, decision);
        }
        return requireNonNull(best);
    }

    /** The grid of step 2, and steps 4 to 7, of Algorithm 3.2. */
    private static Decision algorithm32(List<LeadTimeCandidate> leadTimes, int subintervals) {
        List<GridPruning.Grid> grids = new ArrayList<>();
        for (LeadTimeCandidate leadTime : leadTimes) {
            // Step 2: k_j = k_0 + j (k_m - k_0) / m, here as the reorder points r_j.
            double first = leadTime.leastReorderPoint();
            double spacing = leadTime.reorderPointRange() / subintervals;
            grids.add(new GridPruning.Grid(leadTime, first, spacing));
        }
        // Steps 4 to 6 at L_i and k_j, and step 7: the least cost over j and i.
        return GridPruning.cheapest(grids, subintervals);
    }

    /** Returns the cost of another model's lot, discount and lead time under this item's model and safety factor. */
    public static Policy price(InventoryProblem problem, Policy policy) {
        ItemParameters parameters = problem.parameters();
        return solve(problem.with(parameters
                .with(parameters.backorderModel().withDiscount(policy.backorderDiscount()))
                .with(parameters.supply().fixedAt(policy.leadTimeDays()))
                .with(LotSizeRules.only(policy.orderQuantity()))));
    }
}
