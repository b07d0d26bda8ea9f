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
 * A negative binomial distribution with mean μ and variance μ (1 + c); Poisson where the overdispersion c is 0. Both
 * loss functions follow from the tail G and the mass p at one level, by the Stein identity
 *
 * <pre>E[(X - μ) g(X)] = E[(μ + c X) (g(X + 1) - g(X))].</pre>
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
    private final double overdispersion;
    private final double massAtZero;

    /** A search asks for the same few levels again and again. Points are immutable, so threads may race here. */
    private final @Nullable Point[] recent = new Point[32];

    CountDemand(double mean, double overdispersion) {
        this.mean = mean;
        this.overdispersion = overdispersion;
        this.massAtZero = Math.exp(overdispersion == 0 ? -mean : -mean * Math.log1p(overdispersion) / overdispersion);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(mean * (1 + overdispersion));
    }

    @Override
    public boolean wholeUnits() {
        return true;
    }

    @Override
    public LeadTimeDemand over(double periods) {
        return new CountDemand(mean * periods, overdispersion);
    }

    @Override
    public double sample(double periods, RandomGenerator random) {
        double rate = overdispersion == 0
                ? mean * periods
                : GammaDemand.draw(mean * periods / overdispersion, overdispersion, random);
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

    /** E[(X - r)+] = (μ - r) G + (μ + c r) p, for whole r. */
    private double loss(Point point) {
        return (mean - point.level) * point.tail + (mean + overdispersion * point.level) * point.mass;
    }

    /** Returns E[(X - level)+²] / 2. For whole r, E[(X - r)+²] = (μ - r + c) E[(X - r)+] + (μ + c r) (G + p). */
    private double secondLoss(double level) {
        Point point = at(Math.floor(level));
        double loss = loss(point);
        double square = (mean - point.level + overdispersion) * loss
                + (mean + overdispersion * point.level) * (point.tail + point.mass);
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

    /** Panjer's recursion (1981): p(n + 1) = p(n) (μ + c n) / ((1 + c) (n + 1)). */
    private Point summed(int level) {
        double base = mean / (1 + overdispersion);
        double growth = overdispersion / (1 + overdispersion);
        double mass = massAtZero;
        double sum = mass;
        for (int count = 0; count < level; count++) {
            mass *= (base + growth * count) * RECIPROCALS[count];
            sum += mass;
        }
        return new Point(level, 1 - sum > SMALLEST_SUMMED_TAIL ? 1 - sum : tailFromFunction(level), mass);
    }

    private Point fromFunctions(double level) {
        double mass = overdispersion == 0
                ? RegularizedGamma.P.derivative(level + 1, mean)
                : RegularizedBeta.derivative(overdispersion / (1 + overdispersion), level + 1, mean / overdispersion)
                        / (1 + overdispersion)
                        / (mean / overdispersion + level);
        return new Point(level, tailFromFunction(level), mass);
    }

    private double tailFromFunction(double level) {
        return overdispersion == 0
                ? RegularizedGamma.P.value(level + 1, mean)
                : RegularizedBeta.value(overdispersion / (1 + overdispersion), level + 1, mean / overdispersion);
    }
}
