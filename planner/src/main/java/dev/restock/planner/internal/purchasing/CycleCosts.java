package dev.restock.planner.internal.purchasing;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.parameters.LotSizeRules;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * What a supplier's items cost a day at each of some times between two orders. The costs of two sets of items merge by
 * addition, and the supplier's cycle T is the cheapest time.
 *
 * <p>An item with demand d a day, holding cost h and its own order cost k is ordered every t = max(T, τ) days, where τ is
 * its own economic cycle. It costs k / t + h d t / 2 + h z σ √(L + T) a day, and the supplier adds its order cost over T.
 * Demand is taken from recent sales, since the cycle has to be known before any item is forecast.
 *
 * @param valueRate the items' demand a day, at their prices
 * @param costs one for each of {@link #CYCLES}
 */
public record CycleCosts(SupplierTerms terms, double valueRate, List<Double> costs) implements Serializable {
    private static final List<Integer> CYCLES = List.of(1, 2, 3, 4, 5, 7, 10, 14, 21, 28, 35, 42, 56, 70, 91, 126, 182);

    /** The safety factor z of a usual target. */
    private static final double SAFETY_FACTOR = 1;

    private static final double RECENT_DAYS = 182;
    private static final int LEAST_PERIODS = 6;
    private static final double DAYS_PER_YEAR = 365;

    /** Returns an item's costs, or null if its supplier's terms do not tie its items together. */
    public static @Nullable CycleCosts of(ItemHistory history, Values fields, Period period) {
        if (!fields.isSet(Fields.SUPPLIER_ORDER_COST) && !fields.isSet(Fields.MIN_ORDER_VALUE)) {
            return null;
        }
        SummaryStatistics recent = new SummaryStatistics();
        int periods = (int) Math.max(LEAST_PERIODS, RECENT_DAYS / period.days());
        for (int t = history.length() - 1; t >= 0 && recent.getN() < periods; t--) {
            if (history.isKnown(t)) {
                recent.addValue(history.quantity(t));
            }
        }
        double sold = recent.getN() == 0 ? 0.0 : recent.getMean();
        double annual = fields.getOr(Fields.ANNUAL_DEMAND, sold * period.perYear());
        double rate = fields.getOr(Fields.DEMAND_MEAN, annual / period.perYear()) / period.days();
        double spread = fields.getOr(Fields.DEMAND_SD, recent.getN() == 0 ? 0.0 : recent.getStandardDeviation());
        double price = fields.getOr(
                Fields.UNIT_COST,
                LotSizeRules.breakAt(fields.getOr(Fields.PRICE_BREAKS, List.of()), 0)
                        .price());
        double holding = (fields.outranks(Fields.HOLDING_COST, Fields.HOLDING_RATE)
                        ? fields.get(Fields.HOLDING_COST)
                        : price * fields.getOr(Fields.HOLDING_RATE, StockedItem.ASSUMED_HOLDING_RATE))
                / DAYS_PER_YEAR;
        boolean used = rate * holding > 0;
        double orderCost = fields.getOr(Fields.ORDER_COST, 0.0);
        double own = used ? ownCycle(fields, rate, holding, orderCost) : 0;
        double lead = fields.getOr(Fields.LEAD_TIME_DAYS, 0.0);
        return new CycleCosts(
                SupplierTerms.of(fields),
                rate * price,
                CYCLES.stream()
                        .map(cycle -> !used
                                ? 0
                                : orderCost / Math.max(cycle, own)
                                        + holding * rate * Math.max(cycle, own) / 2
                                        + holding * SAFETY_FACTOR * spread * Math.sqrt((lead + cycle) / period.days()))
                        .toList());
    }

    private static double ownCycle(Values fields, double rate, double holding, double orderCost) {
        double least = Math.max(fields.getOr(Fields.MIN_ORDER_QUANTITY, 0.0), fields.getOr(Fields.PACK_SIZE, 0.0));
        boolean priced = fields.isSet(Fields.HOLDING_COST) || fields.isSet(Fields.HOLDING_RATE);
        return Math.max(
                least / rate,
                priced ? Math.sqrt(2 * orderCost / (holding * rate)) : fields.get(Fields.ORDER_COVER_DAYS));
    }

    public CycleCosts merge(CycleCosts other) {
        return new CycleCosts(
                terms.merge(other.terms),
                valueRate + other.valueRate,
                IntStream.range(0, costs.size())
                        .mapToObj(i -> costs.get(i) + other.costs.get(i))
                        .toList());
    }

    /** Returns the cheapest cycle among those whose demand reaches the minimum order value; 1 if nothing is known. */
    public double cycleDays() {
        double best = CYCLES.get(costs.get(0) > 0 ? CYCLES.size() - 1 : 0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < CYCLES.size() && costs.get(0) > 0; i++) {
            double cycle = CYCLES.get(i);
            double cost = costs.get(i) + terms.costOf(valueRate * cycle) / cycle;
            if (cost < least && (valueRate == 0 || valueRate * cycle >= terms.minOrderValue())) {
                least = cost;
                best = cycle;
            }
        }
        return best;
    }
}
