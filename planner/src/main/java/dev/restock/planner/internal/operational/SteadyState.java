package dev.restock.planner.internal.operational;

import dev.restock.api.LeadTimeDemand;
import dev.restock.planner.internal.item.Choice;
import dev.restock.planner.internal.item.Item;
import dev.restock.planner.internal.item.Item.Flows;
import dev.restock.planner.internal.item.Targets;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.item.Tier;
import dev.restock.planner.internal.item.Waiting;
import dev.restock.planner.result.Policy;

/** Service and cost of a policy at one lead time: the exposure, corrected for defects and for sales that are lost. */
final class SteadyState {
    private final Item item;
    private final Terms terms;
    private final double days;
    private final double crashing;
    private final Exposure exposure;

    SteadyState(Item item, double leadTimeDays) {
        this.item = item;
        this.terms = item.terms();
        this.days = leadTimeDays;
        this.crashing = terms.supply().curve().costPerOrder(leadTimeDays);
        this.exposure = new Exposure(item, leadTimeDays);
    }

    double days() {
        return days;
    }

    double crashing() {
        return crashing;
    }

    LeadTimeDemand covered() {
        return exposure.covered();
    }

    /**
     * Shortage once some customers leave.
     *
     * @param share of demand that finds no stock
     * @param backlog mean backorders, against those where all wait
     * @param rarity the chance of running out, likewise
     */
    private record Shortage(double share, double waitingShare, double discount, double backlog, double rarity) {
        /** Stands in where all wait and the share that is short does not matter. */
        static final Shortage UNUSED = new Shortage(0, 1, 0, 1, 1);
    }

    private Shortage shortage(Tier tier, double lot, double reorderPoint) {
        Waiting waiting = terms.waiting();
        double good = goodUnits(lot);
        double point = effective(reorderPoint);
        double raw = exposure.shortShare(point, good);
        double cycleYears = good / item.annualDemand();
        // A customer who waits saves holding a unit for a cycle, and waits about half of the stock-out.
        double discount = waiting.discount(cycleYears * (tier.holding() - waiting.costPerYear() * raw / 2));
        double waits = waiting.share(discount, raw * good);
        if (waits == 1 || raw == 0) {
            return new Shortage(raw, waits, discount, 1, 1);
        }
        double share = new LostSales(point, good, stalledPosition(point, good), unit())
                .shortShare(exposure.margin(point), raw, waits);
        // The shortage of a cycle, against that where all wait. Stock-outs are taken to get rarer and shorter alike.
        double spared = Math.min(1, share / raw / (1 - (1 - waits) * share));
        return new Shortage(share, waits, discount, waits * share / raw * spared, Math.sqrt(spared));
    }

    /** Returns the position during a stock-out: the lots under way. Beyond the first they are smoothed, so that the cost has no steps. */
    private double stalledPosition(double point, double good) {

        return Math.max(good, Math.min(meanPosition(point, good), 2 * (point + unit()) - good));
    }

    private double meanPosition(double point, double good) {
        return point + (good + unit()) / 2;
    }

    private double unit() {
        return item.wholeUnits() ? 1 : 0;
    }

    double shortShare(Tier tier, double lot, double reorderPoint) {
        return shortage(tier, lot, reorderPoint).share;
    }

    double stockoutProbability(Tier tier, double lot, double reorderPoint) {
        return stockoutProbability(shortage(tier, lot, reorderPoint), lot, reorderPoint);
    }

    private double goodUnits(double lot) {
        return item.wholeUnits() ? Math.max(1, lot * terms.goodShare()) : lot * terms.goodShare();
    }

    private double effective(double reorderPoint) {
        return item.wholeUnits() ? Math.floor(reorderPoint) : reorderPoint;
    }

    /** Returns the logarithm of the worst ratio of a figure to its target: at most 0 where all targets are met. */
    double excess(Tier tier, double lot, double reorderPoint) {
        Targets targets = terms.targets();
        boolean needsShare = targets.limitsShortage() || !terms.waiting().allWait();
        Shortage shortage = needsShare ? shortage(tier, lot, reorderPoint) : Shortage.UNUSED;
        double worst = targets.limitsShortage() ? shortage.share / (1 - targets.fillRate()) : 0;
        if (targets.limitsStockouts()) {
            worst = Math.max(worst, stockoutProbability(shortage, lot, reorderPoint) / targets.stockoutProbability());
        }
        return Math.log(worst);
    }

    private double stockoutProbability(Shortage shortage, double lot, double reorderPoint) {
        return shortage.rarity * exposure.stockoutProbability(effective(reorderPoint), goodUnits(lot));
    }

    private Flows flows(Shortage shortage, double lot, double reorderPoint) {
        double good = goodUnits(lot);
        double point = effective(reorderPoint);
        double lost = shortage.share * (1 - shortage.waitingShare);
        double ifAllWait = Math.max(0, exposure.backorders(point, good));
        double backorders = ifAllWait * shortage.backlog;
        // Lost sales never enter the pipeline, and while they last the position stands still.
        double stalled = stalledPosition(point, good) - meanPosition(point, good);
        double stock = exposure.netStock(point, good) + backorders + lost * (exposure.pipeline() + stalled);
        if (lost > 0) {
            // However short it is, what a lot leaves after the backlog is on the shelf while it sells.
            double least = Math.pow(1 - shortage.share, 2) * (good - unit()) / 2;
            backorders += shortage.waitingShare > 0 ? Math.max(0, least - stock) : 0;
            stock = Math.max(stock, least);
        }
        double orders = item.annualDemand() * (1 - lost) / (lot * terms.goodShare());
        return new Flows(
                orders,
                Math.max(0, stock),
                item.annualDemand() * shortage.share,
                shortage.waitingShare,
                shortage.discount,
                backorders);
    }

    double total(Tier tier, double lot, double reorderPoint) {
        Waiting waiting = terms.waiting();
        // Where only waiting time is charged, the share that is short changes nothing.
        boolean needsShare = !waiting.allWait() || waiting.backorderCost() > 0;
        Shortage shortage = needsShare ? shortage(tier, lot, reorderPoint) : Shortage.UNUSED;
        return item.cost(tier, lot, crashing, flows(shortage, lot, reorderPoint))
                .total();
    }

    Policy policy(Choice choice) {
        Shortage shortage = shortage(choice.tier(), choice.lot(), choice.reorderPoint());
        return item.policy(
                choice,
                flows(shortage, choice.lot(), choice.reorderPoint()),
                covered(),
                1 - shortage.share,
                stockoutProbability(shortage, choice.lot(), choice.reorderPoint()));
    }
}
