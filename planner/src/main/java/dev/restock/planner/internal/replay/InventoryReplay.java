package dev.restock.planner.internal.replay;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.solve.ResultBuilder;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * One item's stock as a history passes through it. Nothing is random: lead times and defects take their means.
 *
 * <p>Where reviews or deliveries fall inside a period, the history does not say on which days it sold. A period then
 * sells either evenly or all on one day, in the mix that gives a day its share of the item's variance.
 */
public final class InventoryReplay {
    private static final double GOLDEN = 0.6180339887498949;
    private static final double SILVER = 0.4142135623730951;
    private static final int MOST_STEPS = 52;

    private record OutstandingOrder(long due, double units) {}

    private final int steps;
    private final double stepDays;
    private final long reviewSteps;
    private final double goodShare;
    private final double lumpShare;
    private final boolean whole;
    private final PriorityQueue<OutstandingOrder> open =
            new PriorityQueue<>(4, Comparator.comparingLong(OutstandingOrder::due));

    private long clock;
    private double net;
    private double onOrder;

    /** What happened in one period. Stocks are means over its steps, each read after that step's sales. A delivery is late if customers are waiting for it. */
    public record Outcome(
            double demand,
            double served,
            double stock,
            double backlog,
            double lots,
            int deliveries,
            int lateDeliveries) {}

    /**
     * Starts with the position {@code phase} of a lot above the reorder point, all of it on hand.
     *
     * @param lumpShare the share of periods that sell on one day
     */
    public InventoryReplay(
            ItemParameters parameters, ReorderRule first, double phase, double lumpShare, boolean whole) {
        double days = parameters.period().days();
        double review = parameters.supply().reviewDays();
        boolean aligned = review > 0 && isWhole(review / days) && isWhole(first.leadTimeDays() / days);
        this.steps = aligned ? 1 : (int) Math.min(MOST_STEPS, Math.round(days));
        this.stepDays = days / steps;
        this.reviewSteps = Math.max(1, Math.round(review / stepDays));
        this.goodShare = parameters.goodShare();
        this.lumpShare = lumpShare;
        this.whole = whole;
        this.net = Math.max(0, first.reorderPoint() + (whole ? Math.ceil(phase * first.lot()) : phase * first.lot()));
    }

    /** Thirty days pass for a month. */
    private static boolean isWhole(double periods) {
        return Math.abs(periods - Math.rint(periods)) <= 0.025 * Math.rint(periods);
    }

    /** Returns the share of an item's periods to sell on one day. */
    public static double lumpShare(double mean, double standardDeviation) {
        double variance = standardDeviation * standardDeviation;
        return variance > 0 ? variance / (variance + mean * mean) : 0;
    }

    /** Returns stock less backorders. */
    public double net() {
        return net;
    }

    /** Passes one period; a missing one sells nothing. */
    public Outcome pass(ItemHistory history, int period, ReorderRule rule) {
        double demand = history.isKnown(period) ? history.quantity(period) : 0;
        double turn = period + (history.key().item().hashCode() & 0xffff);
        int lumpStep = steps > 1 && turn * GOLDEN % 1 < lumpShare ? (int) (turn * SILVER % 1 * steps) : -1;
        double soldSoFar = 0;
        double served = 0;
        double stock = 0;
        double backlog = 0;
        double lots = 0;
        int deliveries = 0;
        int late = 0;
        for (int step = 0; step < steps; step++, clock++) {
            boolean waiting = net < 0;
            if (receive()) {
                deliveries++;
                late += waiting ? 1 : 0;
            }
            double even = demand * (step + 1) / steps;
            double soldByNow = lumpStep >= 0
                    ? (step >= lumpStep ? demand : 0)
                    : whole && step + 1 < steps ? Math.rint(even) : even;
            double wanted = soldByNow - soldSoFar;
            double taken = Math.min(wanted, Math.max(0, net));
            soldSoFar = soldByNow;
            served += taken;
            net -= taken + (wanted - taken) * rule.waitingShare();
            stock += Math.max(0, net);
            backlog += Math.max(0, -net);
            lots += (clock + 1) % reviewSteps == 0 ? review(rule) : 0;
        }
        return new Outcome(demand, served, stock / steps, backlog / steps, lots, deliveries, late);
    }

    /** Returns whether anything came. */
    private boolean receive() {
        int before = open.size();
        while (!open.isEmpty() && open.element().due <= clock) {
            double units = open.remove().units;
            net += units;
            onOrder = open.isEmpty() ? 0 : onOrder - units;
        }
        return open.size() < before;
    }

    private double review(ReorderRule rule) {
        double good = rule.lot() * goodShare;
        double lots = ResultBuilder.lotsToOrder(net + onOrder, rule.reorderPoint(), good);
        if (lots > 0) {
            open.add(new OutstandingOrder(clock + 1 + Math.round(rule.leadTimeDays() / stepDays), lots * good));
            onOrder += lots * good;
        }
        return lots;
    }
}
