package dev.restock.planner.internal.model.paper;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.model.parameters.AnnualFlows;
import dev.restock.planner.internal.model.parameters.BackorderModel;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.LotRange;
import dev.restock.planner.internal.model.problem.Decision;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.result.Policy;

/**
 * The paper's expected annual cost, EAC, over one range of lots. docs/model.md lists the symbols.
 *
 * <p>The normal and the distribution-free model have the same formulas and differ only in the expected shortage a
 * cycle, B, and in the safety stock. So each method stands for two of the paper's equations. Given B, the best lot and
 * discount have closed forms, and the cost at them never falls as B grows.
 */
final class ExpectedAnnualCost {
    private final InventoryProblem problem;
    final LotRange lotRange;
    private final BackorderModel backorderModel;
    /** 1 - θ. */
    private final double goodShare;
    /** D / (1 - θ): the units bought in a year. */
    private final double grossDemand;
    /** h (1 - θ) / 2. */
    private final double holdingSlope;
    /** h (1 - θ) / D. Times Q, it is the cost of holding a unit for one cycle. */
    private final double holdingPerCyclePerLot;
    /** A fill rate f needs Q ≥ B / ((1 - f) (1 - θ)). This is the factor of B; 0 without a fill rate. */
    private final double lotPerShortage;

    ExpectedAnnualCost(InventoryProblem problem, LotRange lotRange) {
        ItemParameters parameters = problem.parameters();
        this.problem = problem;
        this.lotRange = lotRange;
        this.backorderModel = parameters.backorderModel();
        this.goodShare = parameters.goodShare();
        this.grossDemand = problem.annualDemand() / goodShare;
        this.holdingSlope = lotRange.holding() * goodShare / 2;
        this.holdingPerCyclePerLot = lotRange.holding() / grossDemand;
        this.lotPerShortage = parameters.targets().limitsShortage()
                ? 1 / ((1 - parameters.targets().fillRate()) * goodShare)
                : 0;
    }

    /** Returns the cost at the best allowed lot and its discount, or infinity if no lot reaches the fill rate. */
    double least(double shortage, double safetyStock, double crashing) {
        if (shortage * lotPerShortage > lotRange.most()) {
            return Double.POSITIVE_INFINITY;
        }
        double lot = bestLot(shortage, crashing);
        return total(lot, bestDiscount(lot), shortage, safetyStock, crashing);
    }

    /** Returns the best allowed Q. The cost is convex in Q, so that is the one nearest to the unconstrained optimum. */
    double bestLot(double shortage, double crashing) {
        double defectiveSlope = lotRange.defectiveHolding() * (1 - goodShare);
        double lot = unconstrainedLot(shortage, crashing, holdingSlope + defectiveSlope);
        if (lot < 1 && defectiveSlope > 0) {
            // The paper's defective stock, θ (Q - 1), is taken as none for a lot below one unit.
            lot = Math.min(1, unconstrainedLot(shortage, crashing, holdingSlope));
        }
        return lotRange.clamp(Math.max(lot, shortage * lotPerShortage));
    }

    /** Step 5 of both algorithms caps the discount at the margin. The discount is then fixed, and so is not solved for. */
    private double unconstrainedLot(double shortage, double crashing, double slope) {
        double perOrder = problem.parameters().costs().orderCost() + crashing;
        double margin = backorderModel.lostSaleCost();
        Double fixedDiscount = backorderModel.fixedDiscount();
        if (backorderModel.discounted() && fixedDiscount == null && margin > 0) {
            double lot = lotWithBestDiscount(shortage, perOrder, slope);
            if (holdingPerCyclePerLot * lot < margin) {
                return lot;
            }
        }
        return lotAtDiscount(fixedDiscount == null ? margin : fixedDiscount, shortage, perOrder, slope);
    }

    /**
     * Equations (14) and (25), with s = h (1 - θ) / 2 + hᶜ θ as the slope of the holding costs in Q.
     *
     * <pre>Q = √( D / (1 - θ) × (A + R(L) + (πₓ β + π₀ (1 - β)) B) / s )</pre>
     */
    private double lotAtDiscount(double discount, double shortage, double perOrder, double slope) {
        double backorderRate = backorderModel.share(discount, shortage);
        return Math.sqrt(
                grossDemand * (perOrder + shortage * backorderModel.costPerUnit(backorderRate, discount)) / slope);
    }

    /**
     * Equations (16) and (27), with w = δ B / (4 (1 + ε B)). Infinite where the denominator is not positive.
     *
     * <pre>Q = √( D / (1 - θ) × (A + R(L) + π₀ (B - w)) / (s - h² (1 - θ) w / (D π₀)) )</pre>
     */
    private double lotWithBestDiscount(double shortage, double perOrder, double slope) {
        double margin = backorderModel.lostSaleCost();
        double w = backorderModel.ceiling(shortage) * shortage / 4;
        double denominator = slope - lotRange.holding() * holdingPerCyclePerLot * w / margin;
        return denominator > 0
                ? Math.sqrt(grossDemand * (perOrder + margin * (shortage - w)) / denominator)
                : Double.POSITIVE_INFINITY;
    }

    /** Equations (15) and (26): πₓ = (h Q (1 - θ) / D + π₀) / 2, and at most π₀. */
    double bestDiscount(double lot) {
        return backorderModel.discount(holdingPerCyclePerLot * lot);
    }

    /**
     * Equations (10) and (21), with N = D / (Q (1 - θ)) orders a year and the safety stock S. They follow from the cost
     * of a cycle, (2) and (4), by way of (5) and (9).
     *
     * <pre>
     * EAC = N (A + R(L)) + h ((Q (1 - θ) + θ) / 2 + S + (1 - β) B)
     *     + N (πₓ β + π₀ (1 - β)) B + hᶜ θ (Q - 1) + D v / (1 - θ)
     * </pre>
     */
    double total(double lot, double discount, double shortage, double safetyStock, double crashing) {
        return problem.cost(lotRange, lot, crashing, flows(lot, discount, shortage, safetyStock))
                .total();
    }

    /** Returns the slope of {@link #total} in B. It falls as the lot grows, and never as B does. */
    double costOfMoreShortage(double lot, double shortage) {
        double discount = bestDiscount(lot);
        // The slope of β B.
        double waiting = backorderModel.marginalShare(discount, shortage);
        return grossDemand / lot * backorderModel.costPerUnit(waiting, discount) + lotRange.holding() * (1 - waiting);
    }

    private AnnualFlows flows(double lot, double discount, double shortage, double safetyStock) {
        // The good units Y of a lot are binomial, (6). Equation (7) gives E(Y) = Q (1 - θ).
        double orders = grossDemand / lot;
        // Equation (8) over (7), halved: E(Y²) / (2 E(Y)).
        double cycleStock = (lot * goodShare + 1 - goodShare) / 2;
        // β = (πₓ / π₀) δ / (1 + ε B). With the bound (19) for B, this is (20).
        double backorderRate = backorderModel.share(discount, shortage);
        double stock = cycleStock + safetyStock + (1 - backorderRate) * shortage;
        return new AnnualFlows(orders, stock > 0 ? stock : 0, orders * shortage, backorderRate, discount, 0);
    }

    Policy policy(Decision choice, LeadTimeDemand demand, double safetyStock) {
        double shortage = demand.expectedShortage(choice.reorderPoint());
        return problem.policy(
                choice,
                flows(choice.lot(), bestDiscount(choice.lot()), shortage, safetyStock),
                demand,
                1 - shortage / (choice.lot() * goodShare),
                demand.exceedance(choice.reorderPoint()));
    }
}
