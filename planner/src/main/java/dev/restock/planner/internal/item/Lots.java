package dev.restock.planner.internal.item;

import dev.restock.planner.fields.PriceBreak;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lots that may be ordered.
 *
 * @param least the supplier's minimum; 0 for none
 * @param most the supplier's maximum; infinite for none
 * @param pack 0 for none
 * @param breaks ascending; empty for one price
 * @param fixed the user's lot, or null
 * @param coverDays the days of demand in a lot where money is unknown
 */
public record Lots(
        double least,
        double most,
        double pack,
        List<PriceBreak> breaks,
        @Nullable Double fixed,
        double coverDays) {

    /** Keeps the lot above zero where orders are free. */
    public static final double SMALLEST_SHARE_OF_YEAR = 1e-9;

    /** Returns the ranges to search, by rising lot; one lot alone where it is fixed or money is unknown. */
    List<Tier> tiers(Money money, double annualLotDemand, double coverLot, boolean wholeUnits) {
        if (fixed != null) {
            return List.of(tierOf(money, fixed));
        }
        double step = pack > 0 ? pack : wholeUnits ? 1 : 0;
        double smallest = Math.max(least, Math.min(most, SMALLEST_SHARE_OF_YEAR * annualLotDemand));
        List<Tier> tiers = new ArrayList<>(1);
        int count = money.priced() ? breaks.size() : 0;
        if (count == 0) {
            addPacked(tiers, tier(money, smallest, most, step, 0));
        }
        for (int i = 0; i < count; i++) {
            double below = i + 1 < count
                    ? breaks.get(i + 1).quantity()
                            - Math.max(1e-6 * step, 1e-12 * breaks.get(i + 1).quantity())
                    : most;
            addPacked(
                    tiers,
                    tier(
                            money,
                            Math.max(smallest, breaks.get(i).quantity()),
                            Math.min(most, below),
                            step,
                            breaks.get(i).price()));
        }
        if (money.priced() || tiers.isEmpty()) {
            return tiers;
        }
        Tier any = tiers.get(0);
        double lot = any.clamp(any.packedUp(coverLot - step / 2));
        return List.of(any.between(lot, lot));
    }

    /** Returns lots of one size, with no rules. */
    public static Lots only(double lot) {
        return new Lots(0, Double.POSITIVE_INFINITY, 0, List.of(), lot, 0);
    }

    Tier tierOf(Money money, double lot) {
        return tier(money, lot, lot, 0, priceOf(lot));
    }

    /** Returns the price of a unit in this lot, or 0 without price breaks. */
    public double priceOf(double lot) {
        double price = breaks.isEmpty() ? 0 : breaks.get(0).price();
        for (PriceBreak entry : breaks) {
            price = lot >= entry.quantity() ? entry.price() : price;
        }
        return price;
    }

    private static Tier tier(Money money, double from, double to, double step, double price) {
        return new Tier(from, to, step, price, money.holdingAt(price), money.defectiveHoldingAt(price));
    }

    private static void addPacked(List<Tier> tiers, Tier tier) {
        Tier packed = tier.between(tier.packedUp(tier.least()), tier.packedDown(tier.most()));
        if (packed.least() <= packed.most()) {
            tiers.add(packed);
        }
    }
}
