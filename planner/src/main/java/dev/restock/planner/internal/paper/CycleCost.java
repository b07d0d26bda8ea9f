package dev.restock.planner.internal.paper;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.item.Choice;
import dev.restock.planner.internal.item.Item;
import dev.restock.planner.internal.item.Item.Flows;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.item.Tier;
import dev.restock.planner.internal.item.Waiting;
import dev.restock.planner.result.Policy;

/**
 * The paper's cost over one range of lots. Given the expected shortage a cycle, the best lot and discount have closed
 * forms, and the cost at them never falls as that shortage grows.
 */
final class CycleCost {
    private final Item item;
    private final Tier tier;
    private final Waiting waiting;
    private final double good;
    private final double lotDemand;
    private final double holdingSlope;
    private final double gainPerLot;
    private final double lotPerShortage;

    CycleCost(Item item, Tier tier) {
        Terms terms = item.terms();
        this.item = item;
        this.tier = tier;
        this.waiting = terms.waiting();
        this.good = terms.goodShare();
        this.lotDemand = item.annualDemand() / good;
        this.holdingSlope = tier.holding() * good / 2;
        this.gainPerLot = tier.holding() / lotDemand;
        this.lotPerShortage =
                terms.targets().limitsShortage() ? 1 / ((1 - terms.targets().fillRate()) * good) : 0;
    }

    Tier tier() {
        return tier;
    }

    /** Returns the cost at the best allowed lot, or infinity if none reaches the fill rate. */
    double least(double shortage, double safetyStock, double crashing) {
        if (shortage * lotPerShortage > tier.most()) {
            return Double.POSITIVE_INFINITY;
        }
        double lot = lot(shortage, crashing);
        return item.cost(tier, lot, crashing, flows(lot, shortage, safetyStock)).total();
    }

    /** The cost is convex in the lot, so the best one in range is the nearest to the free one. */
    double lot(double shortage, double crashing) {
        double defectiveSlope = tier.defectiveHolding() * (1 - good);
        double free = freeLot(shortage, crashing, holdingSlope + defectiveSlope);
        if (free < 1 && defectiveSlope > 0) {
            // The paper's defective stock, theta (Q - 1), is taken as none for a lot below one unit.
            free = Math.min(1, freeLot(shortage, crashing, holdingSlope));
        }
        return tier.clamp(Math.max(free, shortage * lotPerShortage));
    }

    /** The paper's (16) while the discount is free and below the margin; otherwise its (14). */
    private double freeLot(double shortage, double crashing, double slope) {
        double perOrder = item.terms().money().orderCost() + crashing;
        double margin = waiting.lostSaleCost();
        Double fixedDiscount = waiting.fixedDiscount();
        if (waiting.discounted() && fixedDiscount == null && margin > 0) {
            double willing = waiting.ceiling(shortage) * shortage / 4;
            double denominator = slope - tier.holding() * gainPerLot * willing / margin;
            double lot = denominator > 0
                    ? Math.sqrt(lotDemand * (perOrder + margin * (shortage - willing)) / denominator)
                    : Double.POSITIVE_INFINITY;
            if (gainPerLot * lot < margin) {
                return lot;
            }
        }
        double discount = fixedDiscount == null ? margin : fixedDiscount;
        return Math.sqrt(lotDemand
                * (perOrder + shortage * waiting.costPerUnit(waiting.share(discount, shortage), discount))
                / slope);
    }

    private Flows flows(double lot, double shortage, double safetyStock) {
        double orders = lotDemand / lot;
        double discount = waiting.discount(gainPerLot * lot);
        double share = waiting.share(discount, shortage);
        double stock = (lot * good + 1 - good) / 2 + safetyStock + (1 - share) * shortage;
        return new Flows(orders, stock > 0 ? stock : 0, orders * shortage, share, discount, 0);
    }

    Policy policy(Choice choice, LeadTimeDemand demand, double safetyStock) {
        double shortage = demand.expectedShortage(choice.reorderPoint());
        return item.policy(
                choice,
                flows(choice.lot(), shortage, safetyStock),
                demand,
                1 - shortage / (choice.lot() * good),
                demand.exceedance(choice.reorderPoint()));
    }
}
