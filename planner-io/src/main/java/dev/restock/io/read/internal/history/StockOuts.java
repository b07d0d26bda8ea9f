package dev.restock.io.read.internal.history;

import dev.restock.io.read.internal.calendar.Periods;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.planner.history.ItemHistory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Estimates a period's demand from the part of it in which the item was in stock: what sold then, divided by that
 * part's share of a period's usual sales. Days weigh what their weekday usually sells across the catalogue.
 */
final class StockOuts {
    /** With less of a period in stock, an estimate would be mostly noise. */
    private static final double LEAST_SHARE = 0.5;

    private static final int WEEKDAYS = 7;

    /** An item's slots without stock, and what it sold with and without. */
    private static final class ItemStockOuts {
        final BitSet slots = new BitSet();
        final Map<Integer, Double> soldWithout = new HashMap<>();
        double soldWith;
    }

    private final Timeline timeline;
    private final Periods periods;
    private final Map<Integer, ItemStockOuts> items = new TreeMap<>();
    private final BitSet affected = new BitSet();

    /** Units sold in stock, by a slot's remainder after division by seven, which for days is the weekday. */
    private final double[] sold = new double[WEEKDAYS];

    private double[] weights = {};
    private long estimated;
    private long missing;

    StockOuts(List<SalesCollector> tables, Timeline timeline) {
        this.timeline = timeline;
        periods = timeline.periods();
        for (SalesCollector table : tables) {
            if (!table.quantities.outOfStock.isEmpty()) {
                table.replay((entry, item, spelling, line, quantity) -> {
                    if (table.quantities.outOfStock.get(entry) && timeline.place(spelling) >= 0) {
                        affected.set(item);
                        items.computeIfAbsent(item, key -> new ItemStockOuts())
                                .slots
                                .set(timeline.slot(spelling));
                    }
                });
            }
        }
    }

    /** Takes note of a sale that has been added to its period. */
    void note(int item, int spelling, double quantity) {
        if (items.isEmpty()) {
            return;
        }
        ItemStockOuts record = affected.get(item) ? items.get(item) : null;
        if (record != null && record.slots.get(timeline.slot(spelling))) {
            record.soldWithout.merge(timeline.place(spelling), quantity, Double::sum);
            return;
        }
        sold[timeline.slot(spelling) % WEEKDAYS] += quantity;
        if (record != null) {
            record.soldWith += quantity;
        }
    }

    /** A weekday's weight is what it sold, over what it would have sold at each item's mean rate while in stock. */
    private double[] weights(int[] firstSales) {
        double[] expected = new double[WEEKDAYS];
        double unaffected = DoubleStream.of(sold).sum()
                - items.values().stream().mapToDouble(record -> record.soldWith).sum();
        Arrays.fill(expected, unaffected > 1e-9 ? unaffected / WEEKDAYS : 0);
        items.forEach((item, record) -> {
            int[] inStock = IntStream.range(Math.min(firstSales[item], periods.slotCount()), periods.slotCount())
                    .filter(slot -> !record.slots.get(slot))
                    .toArray();
            IntStream.of(inStock).forEach(slot -> expected[slot % WEEKDAYS] += record.soldWith / inStock.length);
        });
        // A weekday that was never in stock is taken to be like those that sell.
        double usual = IntStream.range(0, WEEKDAYS)
                .filter(day -> sold[day] > 0 && expected[day] > 0)
                .mapToDouble(day -> sold[day] / expected[day])
                .average()
                .orElse(1);
        return IntStream.range(0, WEEKDAYS)
                .mapToDouble(day -> !periods.isDaily()
                        ? 1
                        : expected[day] > 0 ? sold[day] / expected[day] : isListed(day) ? usual : 0)
                .toArray();
    }

    private boolean isListed(int weekday) {
        return items.values().stream()
                .anyMatch(record -> record.slots.stream().anyMatch(slot -> slot % WEEKDAYS == weekday));
    }

    /**
     * Turns an item's sales into demand, once all are noted.
     *
     * @param firstSales the slot of each item's first sale, before which it lost none
     */
    void correct(int item, double[] demand, int[] firstSales) {
        ItemStockOuts record = items.get(item);
        if (record == null) {
            return;
        }
        weights = weights.length == 0 ? weights(firstSales) : weights;
        double[] whole = new double[demand.length];
        double[] lost = new double[demand.length];
        BitSet marked = new BitSet();
        for (int slot = firstSales[item]; slot < periods.slotCount(); slot++) {
            int period = periods.indexOfSlot(slot);
            whole[period] += weights[slot % WEEKDAYS];
            if (record.slots.get(slot)) {
                lost[period] += weights[slot % WEEKDAYS];
                marked.set(period);
            }
        }
        boolean wholeUnits = DoubleStream.of(demand).allMatch(quantity -> quantity == Math.rint(quantity));
        // What rounding takes from one period goes to the next, or small quantities would never be raised.
        double remainder = 0;
        for (int period = marked.nextSetBit(0); period >= 0; period = marked.nextSetBit(period + 1)) {
            double share = whole[period] > 0 ? 1 - lost[period] / whole[period] : 0;
            if (share < LEAST_SHARE - 1e-9) {
                demand[period] = ItemHistory.MISSING;
                missing++;
            } else {
                double estimate = Math.max(
                        demand[period], (demand[period] - record.soldWithout.getOrDefault(period, 0.0)) / share);
                double rounded = wholeUnits && estimate > demand[period]
                        ? Math.max(demand[period], Math.rint(estimate + remainder))
                        : estimate;
                remainder += estimate - rounded;
                demand[period] = rounded;
                estimated++;
            }
        }
    }

    void describe(List<String> summary) {
        String period = periods.period().toString();
        if (estimated > 0) {
            summary.add("Estimated " + Words.count(estimated, period)
                    + " in which an item was partly out of stock from the time in stock.");
        }
        if (missing > 0) {
            summary.add("Counted " + Words.count(missing, period) + " in which an item was out of stock as missing.");
        }
    }
}
