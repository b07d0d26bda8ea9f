package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;

/**
 * Independent draws from a frequency table, on an evenly spaced grid.
 *
 * <p>A period's total does not show how sales are spread within it. A fraction f of a period is a mixture of two cases:
 * it gets f times the period's demand, or with chance f it gets all that the period sells above the least. The weights
 * give it f times the period's variance.
 */
final class EmpiricalDemand implements Demand {
    private static final int GRID_POINTS = 96;

    /** Longer spans are drawn from their summed distribution. */
    private static final int MOST_DRAWS = 64;

    private final FrequencyTable frequencies;
    private final boolean whole;
    private final double step;
    private final LatticeDistribution period;

    EmpiricalDemand(FrequencyTable frequencies, boolean whole) {
        this.frequencies = frequencies;
        this.whole = whole;
        double range =
                Math.max(frequencies.value(frequencies.size() - 1) - frequencies.value(0), 1e-6 * frequencies.mean());
        this.step = whole ? Math.ceil(range / GRID_POINTS) : range / GRID_POINTS;
        this.period = part(1, 0);
    }

    @Override
    public double mean() {
        return frequencies.mean();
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
        LatticeDistribution rest = part(fraction, allOrNoneChance(fraction));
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
        double amount = random.nextDouble() >= allOrNoneChance(fraction)
                ? fraction * value
                : allOrNone(fraction, random.nextDouble() < fraction ? value : frequencies.value(0));
        return total + (whole ? step * Math.floor(amount / step + random.nextDouble()) : amount);
    }

    private double draw(RandomGenerator random) {
        double left = random.nextDouble();
        int index = 0;
        while (index < frequencies.size() - 1 && left >= frequencies.share(index)) {
            left -= frequencies.share(index++);
        }
        return frequencies.value(index);
    }

    private double allOrNone(double fraction, double value) {
        return value - (1 - fraction) * frequencies.value(0);
    }

    /** Returns the weight of the second case: (f σ² - even variance) / (all-or-none variance - even variance). */
    private double allOrNoneChance(double fraction) {
        double evenVariance = fraction * fraction * frequencies.variance();
        double above = frequencies.mean() - frequencies.value(0);
        double allOrNoneVariance = fraction * frequencies.variance()
                + fraction * (1 - fraction) * above * above
                + (1 - fraction) * roundingVariance(allOrNone(fraction, frequencies.value(0)));
        for (int i = 0; i < frequencies.size(); i++) {
            evenVariance += frequencies.share(i) * roundingVariance(fraction * frequencies.value(i));
            allOrNoneVariance +=
                    fraction * frequencies.share(i) * roundingVariance(allOrNone(fraction, frequencies.value(i)));
        }
        double wanted = fraction * period.standardDeviation() * period.standardDeviation();
        return allOrNoneVariance > evenVariance
                ? Math.max(0, Math.min(1, (wanted - evenVariance) / (allOrNoneVariance - evenVariance)))
                : 0;
    }

    private double roundingVariance(double amount) {
        double part = amount / step - Math.floor(amount / step);
        return whole ? step * step * part * (1 - part) : 0;
    }

    private LatticeDistribution part(double fraction, double allOrNoneChance) {
        double least = allOrNone(fraction, frequencies.value(0));
        LatticeDistribution.Builder builder = new LatticeDistribution.Builder(
                whole ? step * Math.floor(least / step) : least,
                step,
                allOrNone(fraction, frequencies.value(frequencies.size() - 1)));
        builder.add(least, allOrNoneChance * (1 - fraction));
        for (int i = 0; i < frequencies.size(); i++) {
            builder.add(fraction * frequencies.value(i), (1 - allOrNoneChance) * frequencies.share(i));
            builder.add(allOrNone(fraction, frequencies.value(i)), allOrNoneChance * fraction * frequencies.share(i));
        }
        return builder.build();
    }
}
