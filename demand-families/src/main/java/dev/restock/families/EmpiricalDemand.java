package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;

/**
 * Independent draws from a tally, on an evenly spaced grid.
 *
 * <p>A history does not say how a period's demand is spread within it. A fraction of a period here gets either its even
 * share, or all or none of what the period sells above the least, in the mix that gives it the same fraction of the
 * variance.
 */
final class EmpiricalDemand implements Demand {
    private static final int GRID_POINTS = 96;

    /** Longer spans are drawn from their summed distribution. */
    private static final int MOST_DRAWS = 64;

    private final Tally tally;
    private final boolean whole;
    private final double step;
    private final Lattice period;

    EmpiricalDemand(Tally tally, boolean whole) {
        this.tally = tally;
        this.whole = whole;
        double range = Math.max(tally.value(tally.size() - 1) - tally.value(0), 1e-6 * tally.mean());
        this.step = whole ? Math.ceil(range / GRID_POINTS) : range / GRID_POINTS;
        this.period = part(1, 0);
    }

    @Override
    public double mean() {
        return tally.mean();
    }

    @Override
    public double standardDeviation() {
        return period.standardDeviation();
    }

    @Override
    public boolean wholeUnits() {
        return whole;
    }

    @Override
    public LeadTimeDemand over(double periods) {
        double count = Math.floor(periods);
        double fraction = periods - count;
        if (fraction == 0) {
            return period.times((long) count);
        }
        Lattice rest = part(fraction, lumpShare(fraction));
        return count == 0 ? rest : period.times((long) count).plus(rest);
    }

    @Override
    public double sample(double periods, RandomGenerator random) {
        if (periods > MOST_DRAWS) {
            return Demand.super.sample(periods, random);
        }
        double total = 0;
        for (int i = 0; i < (int) periods; i++) {
            total += period.inverseExceedance(random.nextDouble());
        }
        double fraction = periods - (int) periods;
        if (fraction == 0) {
            return total;
        }
        double value = draw(random);
        double amount = random.nextDouble() >= lumpShare(fraction)
                ? fraction * value
                : lump(fraction, random.nextDouble() < fraction ? value : tally.value(0));
        return total + (whole ? step * Math.floor(amount / step + random.nextDouble()) : amount);
    }

    private double draw(RandomGenerator random) {
        double left = random.nextDouble();
        int index = 0;
        while (index < tally.size() - 1 && left >= tally.share(index)) {
            left -= tally.share(index++);
        }
        return tally.value(index);
    }

    private double lump(double fraction, double value) {
        return value - (1 - fraction) * tally.value(0);
    }

    /** Returns the chance of all or none. */
    private double lumpShare(double fraction) {
        double even = fraction * fraction * tally.variance();
        double above = tally.mean() - tally.value(0);
        double lumpy = fraction * tally.variance()
                + fraction * (1 - fraction) * above * above
                + (1 - fraction) * roundingVariance(lump(fraction, tally.value(0)));
        for (int i = 0; i < tally.size(); i++) {
            even += tally.share(i) * roundingVariance(fraction * tally.value(i));
            lumpy += fraction * tally.share(i) * roundingVariance(lump(fraction, tally.value(i)));
        }
        double wanted = fraction * period.standardDeviation() * period.standardDeviation();
        return lumpy > even ? Math.max(0, Math.min(1, (wanted - even) / (lumpy - even))) : 0;
    }

    private double roundingVariance(double amount) {
        double part = amount / step - Math.floor(amount / step);
        return whole ? step * step * part * (1 - part) : 0;
    }

    private Lattice part(double fraction, double lumpShare) {
        double least = lump(fraction, tally.value(0));
        Lattice.Builder builder = new Lattice.Builder(
                whole ? step * Math.floor(least / step) : least, step, lump(fraction, tally.value(tally.size() - 1)));
        builder.add(least, lumpShare * (1 - fraction));
        for (int i = 0; i < tally.size(); i++) {
            builder.add(fraction * tally.value(i), (1 - lumpShare) * tally.share(i));
            builder.add(lump(fraction, tally.value(i)), lumpShare * fraction * tally.share(i));
        }
        return builder.build();
    }
}
