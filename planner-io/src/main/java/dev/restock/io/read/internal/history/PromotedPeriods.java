package dev.restock.io.read.internal.history;

import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The periods in which each item was on promotion. */
final class PromotedPeriods {
    /** One promoted day marks its week, but one voucher among many orders does not. */
    private static final double LEAST_SHARE = 0.1;

    /** By item and period, the units on lines that are marked. */
    private final Map<Integer, Map<Integer, Double>> units = new HashMap<>();

    private long count;

    void note(int item, int period, double quantity) {
        units.computeIfAbsent(item, key -> new HashMap<>()).merge(period, quantity > 0 ? quantity : 0, Double::sum);
    }

    /** Returns a history with its promotions; its first period is number {@code start} of the sales. */
    ItemHistory mark(ItemHistory history, int item, double[] sales, int start) {
        Map<Integer, Double> promoted = units.isEmpty() ? null : units.remove(item);
        if (promoted == null) {
            return history;
        }
        BitSet periods = new BitSet();
        promoted.forEach((period, quantity) -> {
            if (period >= start && !(quantity < LEAST_SHARE * sales[period])) {
                periods.set(period - start);
            }
        });
        count += periods.cardinality();
        return history.withPromotions(periods);
    }

    void describe(Period period, List<String> summary) {
        if (count > 0) {
            summary.add("Marked " + Words.count(count, period.toString()) + " in which an item was on promotion.");
        }
    }
}
