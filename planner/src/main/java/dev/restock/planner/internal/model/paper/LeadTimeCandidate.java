package dev.restock.planner.internal.model.paper;

import dev.restock.api.Demand.SafetyFactors;
import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.model.problem.Decision;

/** One of the lead times L_i that Algorithms 3.1 and 3.2 try, with the steps that both take at it. */
record LeadTimeCandidate(
        ExpectedAnnualCost cost,
        double days,
        double crashing,
        LeadTimeDemand demand,
        SafetyFactors factors,
        boolean wholeUnits) {

    boolean hasRangeOfSafetyFactors() {
        return factors.most() > factors.least();
    }

    /** Assumption A2 at the least safety factor: r = μ L + k σ* √L, where σ* is the whole mixture's deviation. */
    double leastReorderPoint() {
        double point = demand.mean() + factors.least() * demand.standardDeviation();
        return wholeUnits ? Math.rint(point) : point;
    }

    /** Returns how far r moves from the least safety factor to the greatest. */
    double reorderPointRange() {
        return (factors.most() - factors.least()) * demand.standardDeviation();
    }

    /**
     * Steps 4 to 6. The first equation of each pair is that of Algorithm 3.1, and the second that of 3.2.
     *
     * @param shortage B(r), from (1) or (19)
     */
    Decision decisionAt(double reorderPoint, double shortage) {
        // Step 4: Q from (16) or (27).
        double lot = cost.bestLot(shortage, crashing);
        // Steps 4 and 5: the discount from (15) or (26), at most the margin.
        double discount = cost.bestDiscount(lot);
        // Step 6: the cost from (10) or (21).
        double total = cost.total(lot, discount, shortage, demand.publishedSafetyStock(reorderPoint), crashing);
        return new Decision(cost.lotRange, lot, reorderPoint, days, total);
    }
}
