package dev.restock.planner.internal.operational;

/**
 * Shortage where some customers leave. A lost sale is never reordered, so it spares the cycles that overlap its own.
 *
 * <p>Take the time in which all lots under way are sold once. If nobody waits, it loses what lead-time demand exceeds
 * the reorder point by, and something more in the other lots' cycles. That extra is known at both ends: for single
 * units under Poisson demand from Erlang's loss formula, and for large lots, whose cycles each lose as much as the
 * first. It is blended between them.
 *
 * @param lot the good units of one order
 * @param underWay units on order during a stock-out, at least one lot
 * @param unit 1 where demand comes in whole units, else 0
 */
record LostSales(double reorderPoint, double lot, double underWay, double unit) {
    /** Below this chance of having enough, what is spare is too small to divide by it. */
    private static final double LEAST_CHANCE = 1e-4;

    /**
     * Returns the share of demand that finds no stock, between the case where nobody waits and the one where all do.
     *
     * @param ifAllWait the share in that case; above 0
     */
    double shortShare(PeriodicReviewService.Margin margin, double ifAllWait, double waitingShare) {
        double shortage = Math.max(margin.shortage(), ifAllWait * lot);
        double lost = shortage + inOtherCycles(margin, shortage);
        double ifNoneWait = Math.min(ifAllWait, lost / (lost + underWay));
        return 1 / ((1 - waitingShare) / ifNoneWait + waitingShare / ifAllWait);
    }

    private double inOtherCycles(PeriodicReviewService.Margin margin, double shortage) {
        double enough = Math.max(LEAST_CHANCE, margin.enough());
        double ofSingleUnits = Math.min(reorderPoint, margin.spare() / enough) * (1 - enough);
        return ofSingleUnits > 0 && underWay > lot
                ? 1 / (1 / ofSingleUnits + (lot - unit) / ((underWay - lot) * shortage))
                : 0;
    }
}
