package dev.restock.planner.result;

/**
 * The expected cost a year, in its parts.
 *
 * @param ordering placing orders
 * @param crashing shortening the lead time
 * @param holding holding good units
 * @param defectiveHolding holding defective units until they go back
 * @param inspection inspecting deliveries
 * @param lostSales margin on demand that does not wait
 * @param backorders discounts and other costs of demand that waits
 * @param purchase the goods themselves; 0 unless price breaks make it depend on the lot
 */
public record AnnualCost(
        double ordering,
        double crashing,
        double holding,
        double defectiveHolding,
        double inspection,
        double lostSales,
        double backorders,
        double purchase) {
    /** Returns the sum of the parts. */
    public double total() {
        return ordering + crashing + holding + defectiveHolding + inspection + lostSales + backorders + purchase;
    }
}
