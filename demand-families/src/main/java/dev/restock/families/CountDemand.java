package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;

/**
 * A negative binomial distribution with variance {@code mean * (1 + excess)}; Poisson where the excess is 0. Both losses
 * follow in closed form from the tail and the mass at one level, by the identity {@code E[(X - mean) g(X)] = E[(mean +
 * excess X) (g(X + 1) - g(X))]}.
 */
final class CountDemand implements Demand, LeadTimeDemand {
    /** Up to this level, adding up the masses is quicker than the special functions. */
    private static final int SUMMED_LEVELS = 500;

    /** Below this, one less the summed masses has lost too many digits. */
    private static final double SMALLEST_SUMMED_TAIL = 1e-9;

    private static final double LARGEST_SAMPLED_RATE = 1e9;
    private static final double[] RECIPROCALS =
            IntStream.rangeClosed(1, SUMMED_LEVELS).mapToDouble(i -> 1.0 / i).toArray();

    private final double mean;
    private final double excess;
    private final double massAtZero;

    /** A search asks for the same few levels again and again. Points are immutable, so threads may race here. */
    private final @Nullable Point[] recent = new Point[32];

    CountDemand(double mean, double excess) {
        this.mean = mean;
        this.excess = excess;
        this.massAtZero = Math.exp(excess == 0 ? -mean : -mean * Math.log1p(excess) / excess);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(mean * (1 + excess));
    }

    @Override
    public boolean wholeUnits() {
        return true;
    }

    @Override
    public LeadTimeDemand over(double periods) {
        return new CountDemand(mean * periods, excess);
    }

    @Override
    public double sample(double periods, RandomGenerator random) {
        double rate = excess == 0 ? mean * periods : GammaDemand.draw(mean * periods / excess, excess, random);
        if (rate > LARGEST_SAMPLED_RATE) {
            return Math.rint(random.nextGaussian(rate, Math.sqrt(rate)));
        }
        return rate > 0 ? PoissonSampler.of(random::nextLong, rate).sample() : 0;
    }

    @Override
    public double exceedance(double level) {
        return at(Math.floor(level)).tail;
    }

    @Override
    public double expectedShortage(double level) {
        Point point = at(Math.floor(level));
        return Math.max(0, loss(point) - (level - point.level) * point.tail);
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return secondLoss(from) - secondLoss(to);
    }

    private double loss(Point point) {
        return (mean - point.level) * point.tail + (mean + excess * point.level) * point.mass;
    }

    private double secondLoss(double level) {
        Point point = at(Math.floor(level));
        double loss = loss(point);
        double square =
                (mean - point.level + excess) * loss + (mean + excess * point.level) * (point.tail + point.mass);
        double part = level - point.level;
        return Math.max(0, square / 2 - part * loss + part * part * point.tail / 2);
    }

    /** P(X > level) and P(X = level) at a whole level. */
    private record Point(double level, double tail, double mass) {}

    private Point at(double level) {
        if (level < 0) {
            return new Point(level, 1, 0);
        }
        int slot = (int) ((long) level & (recent.length - 1));
        Point known = recent[slot];
        if (known == null || known.level != level) {
            known = find(level);
            recent[slot] = known;
        }
        return known;
    }

    private Point find(double level) {
        return level <= SUMMED_LEVELS && massAtZero > 1e-280 ? summed((int) level) : fromFunctions(level);
    }

    private Point summed(int level) {
        double base = mean / (1 + excess);
        double growth = excess / (1 + excess);
        double mass = massAtZero;
        double sum = mass;
        for (int count = 0; count < level; count++) {
            mass *= (base + growth * count) * RECIPROCALS[count];
            sum += mass;
        }
        return new Point(level, 1 - sum > SMALLEST_SUMMED_TAIL ? 1 - sum : tailFromFunction(level), mass);
    }

    private Point fromFunctions(double level) {
        double mass = excess == 0
                ? RegularizedGamma.P.derivative(level + 1, mean)
                : RegularizedBeta.derivative(excess / (1 + excess), level + 1, mean / excess)
                        / (1 + excess)
                        / (mean / excess + level);
        return new Point(level, tailFromFunction(level), mass);
    }

    private double tailFromFunction(double level) {
        return excess == 0
                ? RegularizedGamma.P.value(level + 1, mean)
                : RegularizedBeta.value(excess / (1 + excess), level + 1, mean / excess);
    }
}
