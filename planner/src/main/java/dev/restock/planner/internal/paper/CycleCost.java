package dev.restock.planner.internal.paper;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.parameters.AnnualFlows;
import dev.restock.planner.internal.parameters.BackorderModel;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.LotRange;
import dev.restock.planner.internal.problem.Decision;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.result.Policy;

/**
 * The paper's cost over one range of lots. Given the expected shortage a cycle, the best lot and discount have closed
 * forms, and the cost at them never falls as that shortage grows.
 */
final class CycleCost {
    private final InventoryProblem item;
    private final LotRange lotRange;
    private final BackorderModel backorderModel;
    private final double good;
    private final double lotDemand;
    private final double holdingSlope;
    private final double gainPerLot;
    private final double lotPerShortage;

    CycleCost(InventoryProblem item, LotRange lotRange) {
        ItemParameters parameters = item.parameters();
        this.item = item;
        this.lotRange = lotRange;
        this.backorderModel = parameters.backorderModel();
        this.good = parameters.goodShare();
        this.lotDemand = item.annualDemand() / good;
        this.holdingSlope = lotRange.holding() * good / 2;
        this.gainPerLot = lotRange.holding() / lotDemand;
        this.lotPerShortage = parameters.targets().limitsShortage()
                ? 1 / ((1 - parameters.targets().fillRate()) * good)
                : 0;
    }

    LotRange lotRange() {
        return lotRange;
    }

    /** Returns the cost at the best allowed lot, or infinity if none reaches the fill rate. */
    double least(double shortage, double safetyStock, double crashing) {
        if (shortage * lotPerShortage > lotRange.most()) {
            return Double.POSITIVE_INFINITY;
        }
        double lot = lot(shortage, crashing);
        return item.cost(lotRange, lot, crashing, flows(lot, shortage, safetyStock))
                .total();
    }

    /** The cost is convex in the lot, so the best one in range is the nearest to the free one. */
    double lot(double shortage, double crashing) {
        double defectiveSlope = lotRange.defectiveHolding() * (1 - good);
        double free = freeLot(shortage, crashing, holdingSlope + defectiveSlope);
        if (free < 1 && defectiveSlope > 0) {
            // The paper's defective stock, theta (Q - 1), is taken as none for a lot below one unit.
            free = Math.min(1, freeLot(shortage, crashing, holdingSlope));
        }
        return lotRange.clamp(Math.max(free, shortage * lotPerShortage));
    }

    /** The paper's (16) while the discount is free and below the margin; otherwise its (14). */
    private double freeLot(double shortage, double crashing, double slope) {
        double perOrder = item.parameters().costs().orderCost() + crashing;
        double margin = backorderModel.lostSaleCost();
        Double fixedDiscount = backorderModel.fixedDiscount();
        if (backorderModel.discounted() && fixedDiscount == null && margin > 0) {
            double willing = backorderModel.ceiling(shortage) * shortage / 4;
            double denominator = slope - lotRange.holding() * gainPerLot * willing / margin;
            double lot = denominator > 0
                    ? Math.sqrt(lotDemand * (perOrder + margin * (shortage - willing)) / denominator)
                    : Double.POSITIVE_INFINITY;
            if (gainPerLot * lot < margin) {
                return lot;
            }
        }
        double discount = fixedDiscount == null ? margin : fixedDiscount;
        return Math.sqrt(lotDemand
                * (perOrder + shortage * backorderModel.costPerUnit(backorderModel.share(discount, shortage), discount))
                / slope);
    }

    private AnnualFlows flows(double lot, double shortage, double safetyStock) {
        double orders = lotDemand / lot;
        double discount = backorderModel.discount(gainPerLot * lot);
        double share = backorderModel.share(discount, shortage);
        double stock = (lot * good + 1 - good) / 2 + safetyStock + (1 - share) * shortage;
        return new AnnualFlows(orders, stock > 0 ? stock : 0, orders * shortage, share, discount, 0);
    }

    Policy policy(Decision choice, LeadTimeDemand demand, double safetyStock) {
        double shortage = demand.expectedShortage(choice.reorderPoint());
        return item.policy(
                choice,
                flows(choice.lot(), shortage, safetyStock),
                demand,
                1 - shortage / (choice.lot() * good),
                demand.exceedance(choice.reorderPoint()));
    }
}
