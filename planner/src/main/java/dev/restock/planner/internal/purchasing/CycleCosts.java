package dev.restock.planner.internal.purchasing;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.parameters.LotSizeRules;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.internal.sums.ExactSum;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a supplier's items cost a day under each way of ordering them. The costs of two sets of items merge by addition.
 *
 * <p>Say that the supplier is ordered from every T days. An item with demand d a day, holding cost h and its own order
 * cost k then has a line every t = max(T, τ) days, where τ is its own economic cycle. It costs
 *
 * <pre>k / t + h d t / 2 + h z σ √(L + T)</pre>
 *
 * a day, and the supplier adds its order cost over T. The other way is that each item is ordered alone, and bears that
 * cost with its own. Demand is taken from recent sales, since all this has to be settled before any item is forecast.
 *
 * @param valueRate the items' demand a day, at their prices
 * @param costs one for each of {@link #CYCLES}
 * @param costAlone null if an item's lot does not follow from costs
 */
public record CycleCosts(
        SupplierTerms terms,
        ExactSum valueRate,
        List<ExactSum> costs,
        @Nullable ExactSum costAlone) implements Serializable {
    /** Stands for the cycle of a supplier whose items are each ordered alone. */
    static final double ALONE = 0;

    private static final List<Integer> CYCLES = List.of(1, 2, 3, 4, 5, 7, 10, 14, 21, 28, 35, 42, 56, 70, 91, 126, 182);

    /** The z of a usual target: it also stands for the shortage that the safety stock leaves. */
    private static final double SAFETY_FACTOR = 2;

    private static final double RECENT_DAYS = 182;
    private static final int LEAST_PERIODS = 6;

    /** A day, for one item. A hundred million such terms still fit in a sum. */
    private static final double MOST_MONEY = 1e10;

    /** One item's d, σ, h, k and L, by the day, and the days that its least or usual lot lasts. */
    private record Rates(
            double demand, double spread, double holding, double orderCost, double leadDays, double leastDays) {
        double cost(double cycle, double perLine) {
            if (demand * holding == 0) {
                return 0;
            }
            double days = Math.max(Math.max(cycle, leastDays), Math.sqrt(2 * perLine / (holding * demand)));
            return perLine / days
                    + holding * (demand * days / 2 + SAFETY_FACTOR * spread * Math.sqrt(leadDays + cycle));
        }
    }

    /** Returns an item's costs, or null if its supplier's terms do not tie its items together. */
    public static @Nullable CycleCosts of(ItemHistory history, Values fields, Period period) {
        if ((!fields.isSet(Fields.SUPPLIER_ORDER_COST) && !fields.isSet(Fields.MIN_ORDER_VALUE))
                || fields.getOr(Fields.DISCONTINUED, false)) {
            return null;
        }
        SupplierTerms terms = SupplierTerms.of(fields);
        double price = fields.getOr(
                Fields.UNIT_COST,
                LotSizeRules.breakAt(fields.getOr(Fields.PRICE_BREAKS, List.of()), 0)
                        .price());
        Rates rates = ratesOf(history, fields, period, price);
        return new CycleCosts(
                terms,
                term(rates.demand * price),
                CYCLES.stream()
                        .map(cycle -> term(rates.cost(cycle, rates.orderCost)))
                        .toList(),
                hasCosts(fields) ? term(rates.cost(1, rates.orderCost + terms.orderCost())) : null);
    }

    /** Sums are exact, so that the cycle does not depend on the order of the items. */
    private static ExactSum term(double money) {
        return ExactSum.ZERO.plus(money > 0 ? Math.min(money, MOST_MONEY) : 0);
    }

    static boolean hasCosts(Values fields) {
        return fields.isSet(Fields.HOLDING_COST) || fields.isSet(Fields.HOLDING_RATE);
    }

    private static Rates ratesOf(ItemHistory history, Values fields, Period period, double price) {
        int periods = (int) Math.max(LEAST_PERIODS, RECENT_DAYS / period.days());
        double[] known = history.known();
        int count = Math.min(periods, known.length);
        double sold = count == 0 ? 0 : StatUtils.mean(known, known.length - count, count);
        double variance = count == 0 ? 0 : StatUtils.variance(known, sold, known.length - count, count);
        double annual = fields.getOr(Fields.ANNUAL_DEMAND, sold * period.perYear());
        double demand = fields.getOr(Fields.DEMAND_MEAN, annual / period.perYear()) / period.days();
        double holding = fields.outranks(Fields.HOLDING_COST, Fields.HOLDING_RATE)
                ? fields.get(Fields.HOLDING_COST)
                : price * fields.getOr(Fields.HOLDING_RATE, StockedItem.ASSUMED_HOLDING_RATE);
        double leastLot = Math.max(fields.getOr(Fields.MIN_ORDER_QUANTITY, 0.0), fields.getOr(Fields.PACK_SIZE, 0.0));
        return new Rates(
                demand,
                fields.getOr(Fields.DEMAND_SD, Math.sqrt(variance)) / Math.sqrt(period.days()),
                holding / Period.YEAR.days(),
                fields.getOr(Fields.ORDER_COST, 0.0),
                fields.getOr(Fields.LEAD_TIME_DAYS, 0.0),
                Math.max(
                        demand > 0 ? leastLot / demand : 0,
                        hasCosts(fields) ? 0 : fields.get(Fields.ORDER_COVER_DAYS)));
    }

    public CycleCosts merge(CycleCosts other) {
        return new CycleCosts(
                terms.merge(other.terms),
                valueRate.plus(other.valueRate),
                IntStream.range(0, costs.size())
                        .mapToObj(i -> costs.get(i).plus(other.costs.get(i)))
                        .toList(),
                costAlone == null || other.costAlone == null ? null : costAlone.plus(other.costAlone));
    }

    /** Returns the cheapest cycle among those whose demand reaches the minimum order value, or {@link #ALONE}. */
    double cycleDays() {
        double value = valueRate.value();
        if (costs.get(0).value() == 0) {
            return CYCLES.get(0);
        }
        boolean hasMinimum = terms.minOrderValue() > 0 && value > 0;
        double best = hasMinimum ? CYCLES.get(CYCLES.size() - 1) : ALONE;
        double least = hasMinimum || costAlone == null ? Double.POSITIVE_INFINITY : costAlone.value();
        for (int i = 0; i < CYCLES.size(); i++) {
            double cycle = CYCLES.get(i);
            double cost = costs.get(i).value() + terms.costOf(value * cycle) / cycle;
            if (cost < least && (!hasMinimum || value * cycle >= terms.minOrderValue())) {
                least = cost;
                best = cycle;
            }
        }
        return best;
    }
}
