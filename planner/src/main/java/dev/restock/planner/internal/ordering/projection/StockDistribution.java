package dev.restock.planner.internal.ordering.projection;

import dev.restock.api.LeadTimeDemand;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Net stock as a few levels, ascending, each with its chance. */
final class StockDistribution {
    /** With this many cells, each pass through demand adds about 1% to the variance. */
    private static final int CELLS = 40;

    /** Levels further from the mean than this many standard deviations, and bursts below it, are merged. */
    private static final double REACH = 4.5;

    private static final double NEGLIGIBLE_CHANCE = 1e-7;

    private final double[] levels;
    private final double[] chances;

    private StockDistribution(double[] levels, double[] chances) {
        this.levels = levels;
        this.chances = chances;
    }

    static StockDistribution certain(double level) {
        return new StockDistribution(new double[] {level}, new double[] {1});
    }

    boolean isCertain() {
        return levels.length == 1;
    }

    /** A single level asks too few questions for a table's nodes to pay. */
    LossTable tableOf(LeadTimeDemand demand, boolean whole) {
        return isCertain() ? LossTable.direct(demand) : LossTable.of(demand, whole);
    }

    StockDistribution plus(double units) {
        double[] raised = levels.clone();
        for (int i = 0; i < raised.length; i++) {
            raised[i] += units;
        }
        return new StockDistribution(raised, chances);
    }

    /** Takes off units that spoil, as far as each level has them. */
    StockDistribution less(double units) {
        return new StockDistribution(
                Arrays.stream(levels)
                        .map(level -> level - Math.max(0, Math.min(level, units)))
                        .toArray(),
                chances);
    }

    double expectationOf(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += chances[i] * function.applyAsDouble(levels[i]);
        }
        return sum;
    }

    /** Returns E[(demand - stock - extra)+]. This is the projection's inner loop. */
    double shortageAgainst(LossTable demand, double extra) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += chances[i] * demand.loss(levels[i] + extra);
        }
        return sum;
    }

    double mean() {
        return expectationOf(level -> level);
    }

    double variance() {
        double mean = mean();
        return expectationOf(level -> (level - mean) * (level - mean));
    }

    double lowest() {
        return levels[0];
    }

    double quantile(double share) {
        double below = 0;
        for (int i = 0; i < levels.length - 1; i++) {
            below += chances[i];
            if (below >= share) {
                return levels[i];
            }
        }
        return levels[levels.length - 1];
    }

    /**
     * Returns the stock after some demand, of which {@code waitingShare} waits where it finds none.
     *
     * <p>Y = stock - demand is put on a lattice so that its mean is kept: the chance of Y above a cell is the fall of
     * E[(Y - y)+] across it, over its width. That needs only the loss function, which every demand plugin has.
     */
    StockDistribution after(LeadTimeDemand demand, double waitingShare, boolean whole) {
        if (demand.mean() == 0) {
            return this;
        }
        double highest = levels[levels.length - 1];
        // What is owed already stays owed. It is set aside at its mean, and taken off the levels without stock.
        double owed = waitingShare < 1 ? expectationOf(level -> Math.max(0, -level)) : 0;
        if (owed > 0) {
            double[] shelf =
                    Arrays.stream(levels).map(level -> Math.max(0, level)).toArray();
            return new StockDistribution(shelf, chances)
                    .after(demand, waitingShare, whole)
                    .owing(owed);
        }
        double centre = mean() - demand.mean();
        double demandVariance = demand.standardDeviation() * demand.standardDeviation();
        double spread = Math.sqrt(variance() + demandVariance);
        double low = centre - REACH * (spread + demandVariance / demand.mean());
        double high = Math.min(highest, centre + REACH * spread);
        low = waitingShare == 0 ? Math.max(0, low) : low;
        if (!(high > low)) {
            return certain(centre < 0 ? waitingShare * centre : centre);
        }
        double step = whole ? Math.ceil((high - low) / CELLS) : (high - low) / CELLS;
        LossTable table = tableOf(demand, whole);
        double first = Math.floor(low / step) * step;
        return onLattice(table, first, step, (int) Math.ceil((high - first) / step), waitingShare);
    }

    private StockDistribution onLattice(LossTable demand, double first, double step, int cells, double waitingShare) {
        double[] kept = new double[cells + 1];
        double[] keptChances = new double[cells + 1];
        int count = 0;
        double above = 1;
        double shortage = shortageAgainst(demand, -first);
        for (int cell = 0; cell <= cells; cell++) {
            double level = first + cell * step;
            double next = cell < cells ? shortageAgainst(demand, -level - step) : shortage + step;
            double aboveNext = Math.max(0, 1 - (next - shortage) / step);
            if (above - aboveNext > NEGLIGIBLE_CHANCE || (cell == cells && above > 0)) {
                kept[count] = level < 0 ? waitingShare * level : level;
                keptChances[count++] = above - aboveNext;
                above = aboveNext;
            }
            shortage = next;
        }
        return new StockDistribution(Arrays.copyOf(kept, count), Arrays.copyOf(keptChances, count));
    }

    private StockDistribution owing(double owed) {
        double empty = expectationOf(level -> level <= 0 ? 1 : 0);
        return empty == 0
                ? this
                : new StockDistribution(
                        Arrays.stream(levels)
                                .map(level -> level <= 0 ? level - owed / empty : level)
                                .toArray(),
                        chances);
    }
}
