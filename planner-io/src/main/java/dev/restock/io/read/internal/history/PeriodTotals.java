package dev.restock.io.read.internal.history;

import dev.restock.io.read.internal.calendar.Periods;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.sales.ItemRegister.RegisteredItem;
import dev.restock.io.read.internal.sales.QuantityParser;
import dev.restock.io.read.internal.sales.SalesCollector;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Sums a file's figures to each item's history. */
final class PeriodTotals {
    private static final double[] RELEASED = {};

    private final SalesCollector collector;
    private final Timeline timeline;
    private final Periods periods;
    private final boolean grid;
    private final List<RegisteredItem> items;
    private final double[][] sums;
    private final BitSet missing = new BitSet();
    private final ReturnNetting returns;

    private PeriodTotals(SalesCollector collector, Timeline timeline, boolean grid) {
        this.collector = collector;
        this.timeline = timeline;
        this.grid = grid;
        periods = timeline.periods();
        items = collector.register.items();
        long cells = (long) items.size() * periods.count();
        if (cells > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / Double.BYTES)) {
            throw collector.table.refusal("has " + Words.count(items.size(), "item") + " by "
                    + Words.count(periods.count(), periods.period().toString())
                    + ", which do not fit in memory. Give a longer --period or a later --from, or allow more, as in JAVA_OPTS=-Xmx"
                    + (1 + ((2 * Double.BYTES * cells) >> 30)) + "g.");
        }
        sums = new double[items.size()][periods.count()];
        returns = new ReturnNetting(collector.quantities, timeline);
    }

    static SalesHistory build(SalesCollector collector, Timeline timeline, boolean grid, List<String> summary) {
        PeriodTotals histories = new PeriodTotals(collector, timeline, grid);
        collector.quantities.replay(histories::add);
        List<ItemHistory> finished = new ArrayList<>(histories.items.size());
        for (RegisteredItem item : histories.items) {
            finished.add(histories.finish(item));
        }
        histories.returns.describe(summary);
        return new SalesHistory(
                histories.periods.period(), histories.periods.labels(), finished, histories.periods.calendar());
    }

    private void add(int item, int spelling, long line, double quantity) {
        int period = timeline.place(spelling);
        if (period < 0) {
            reject(items.get(item), period, collector.spellings.get(spelling).text(), line);
        } else if (Double.isNaN(quantity)) {
            missing.set(item * periods.count() + period);
        } else {
            sums[item][period] += quantity;
            returns.note(item, spelling, quantity);
        }
    }

    /** In a grid a bad time is no one item's fault, and is reported once for all. */
    private void reject(RegisteredItem item, int place, String time, long line) {
        if (!grid && place == Timeline.UNREADABLE) {
            collector.quantities.recordError(item.id, line, -1, Timeline.unreadable(time));
        } else if (!grid && place == Timeline.STRAY) {
            item.warn("Line " + line + " was left out: " + Words.quote(time)
                    + " is far from all other dates. Check its year.");
        }
    }

    private ItemHistory finish(RegisteredItem item) {
        double[] demand = sums[item.id];
        // ItemHistory keeps a copy, so holding on to these would double the memory.
        sums[item.id] = RELEASED;
        returns.cancel(item.id, demand);
        for (int period = periods.start(); period < periods.end(); period++) {
            if (demand[period] > QuantityParser.LARGEST && item.error == null) {
                item.error = collector
                        .table
                        .refusal("the quantities of one period add up to more than 1e15. Check them.")
                        .getMessage();
            }
            if (demand[period] > QuantityParser.LARGEST
                    || periods.isSkipped(period)
                    || missing.get(item.id * periods.count() + period)) {
                demand[period] = ItemHistory.MISSING;
            }
        }
        boolean whole = periods.end() - periods.start() == demand.length;
        return ItemHistory.of(
                item.key,
                item.description,
                whole ? demand : Arrays.copyOfRange(demand, periods.start(), periods.end()));
    }
}
