package dev.restock.io.read;

import dev.restock.io.read.Catalogue.Item;
import dev.restock.io.read.internal.calendar.Periods;
import dev.restock.io.read.internal.calendar.Timeline;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Sums a file's figures to each item's history. */
final class Histories {
    private static final double[] RELEASED = {};

    private final Intake intake;
    private final Timeline timeline;
    private final Periods periods;
    private final boolean grid;
    private final List<Item> items;
    private final double[][] sums;
    private final BitSet missing = new BitSet();
    private final Returns returns;

    private Histories(Intake intake, Timeline timeline, boolean grid) {
        this.intake = intake;
        this.timeline = timeline;
        this.grid = grid;
        periods = timeline.periods();
        items = intake.catalogue.items();
        long cells = (long) items.size() * periods.count();
        if (cells > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / Double.BYTES)) {
            throw intake.table.refusal("has " + Words.count(items.size(), "item") + " by "
                    + Words.count(periods.count(), periods.period().toString())
                    + ", which do not fit in memory. Give a longer --period or a later --from, or allow more, as in JAVA_OPTS=-Xmx"
                    + (1 + ((2 * Double.BYTES * cells) >> 30)) + "g.");
        }
        sums = new double[items.size()][periods.count()];
        returns = new Returns(intake.figures, timeline);
    }

    static SalesHistory build(Intake intake, Timeline timeline, boolean grid, List<String> summary) {
        Histories histories = new Histories(intake, timeline, grid);
        intake.figures.replay(histories::add);
        List<ItemHistory> finished = new ArrayList<>(histories.items.size());
        for (Item item : histories.items) {
            finished.add(histories.finish(item));
        }
        histories.returns.describe(summary);
        return new SalesHistory(histories.periods.period(), histories.periods.labels(), finished);
    }

    private void add(int item, int spelling, long line, double quantity) {
        int period = timeline.place(spelling);
        if (period < 0) {
            reject(items.get(item), period, intake.spellings.get(spelling).text(), line);
        } else if (Double.isNaN(quantity)) {
            missing.set(item * periods.count() + period);
        } else {
            sums[item][period] += quantity;
            returns.note(item, spelling, quantity);
        }
    }

    /** In a grid a bad time is no one item's fault, and is reported once for all. */
    private void reject(Item item, int place, String time, long line) {
        if (!grid && place == Timeline.UNREADABLE) {
            intake.figures.spoil(item.id, line, -1, Timeline.unreadable(time));
        } else if (!grid && place == Timeline.STRAY) {
            item.warn("Line " + line + " was left out: " + Words.quote(time)
                    + " is far from all other dates. Check its year.");
        }
    }

    private ItemHistory finish(Item item) {
        double[] demand = sums[item.id];
        // ItemHistory keeps a copy, so holding on to these would double the memory.
        sums[item.id] = RELEASED;
        returns.cancel(item.id, demand);
        for (int period = periods.start(); period < periods.end(); period++) {
            if (demand[period] > Figures.LARGEST && item.error == null) {
                item.error = intake.table
                        .refusal("the quantities of one period add up to more than 1e15. Check them.")
                        .getMessage();
            }
            if (demand[period] > Figures.LARGEST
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
