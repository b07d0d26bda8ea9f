package dev.restock.planner.internal.model.parameters;

import org.jspecify.annotations.Nullable;

/**
 * What becomes of demand that finds no stock, and what that costs.
 *
 * @param discounted whether a discount sets the share that waits, as in the paper
 * @param lostSaleCost for a unit that does not wait
 * @param rate the fixed share that waits; with a discount, the highest share
 * @param decay how fast that highest share falls with the shortage
 * @param fixedDiscount null unless the user set it
 * @param backorderCost for a unit that waits, without a discount
 * @param costPerYear for a unit that waits a year
 */
public record BackorderModel(
        boolean discounted,
        double lostSaleCost,
        double rate,
        double decay,
        @Nullable Double fixedDiscount,
        double backorderCost,
        double costPerYear) {

    /** Everyone waits, and it costs nothing. */
    static final BackorderModel FREE = new BackorderModel(false, 0, 1, 0, null, 0, 0);

    public BackorderModel withDiscount(@Nullable Double fixed) {
        return new BackorderModel(discounted, lostSaleCost, rate, decay, fixed, backorderCost, costPerYear);
    }

    public boolean allWait() {
        return !discounted && rate == 1;
    }

    public boolean costsMoney() {
        return costPerYear > 0 || (discounted ? lostSaleCost > 0 : costPerUnit(rate, 0) > 0);
    }

    /** Returns the share that would wait for the whole margin, at this shortage a cycle. */
    public double ceiling(double shortage) {
        return decay == Double.POSITIVE_INFINITY ? 0 : rate / (1 + decay * shortage);
    }

    /** Returns the share that waits. */
    public double share(double discount, double shortage) {
        if (!discounted) {
            return rate;
        }
        return lostSaleCost > 0 ? discount / lostSaleCost * ceiling(shortage) : ceiling(shortage);
    }

    /** Returns the share of one more unit short that waits. */
    public double marginalShare(double discount, double shortage) {
        double share = share(discount, shortage);
        return share > 0 ? share / (1 + decay * shortage) : 0;
    }

    /**
     * Returns the discount to offer: the paper's (15), capped at the margin.
     *
     * @param gain what a unit's waiting saves besides the margin, such as holding it for a cycle
     */
    public double discount(double gain) {
        return fixedDiscount != null ? fixedDiscount : Math.max(0, Math.min(lostSaleCost, (gain + lostSaleCost) / 2));
    }

    /** Returns what one waiting unit costs, time aside. */
    public double costPerBackorder(double discount) {
        return discounted ? discount : backorderCost;
    }

    /** Returns what one unit short costs on average, time aside. */
    public double costPerUnit(double share, double discount) {
        return share * costPerBackorder(discount) + (1 - share) * lostSaleCost;
    }
}
