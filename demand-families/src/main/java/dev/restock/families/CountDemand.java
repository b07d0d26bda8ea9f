package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * A negative binomial distribution with mean μ and variance μ (1 + c); Poisson where the overdispersion c is 0. Both
 * loss functions follow from the tail G and the mass p at one level, by the Stein identity
 *
 * <pre>E[(X - μ) g(X)] = E[(μ + c X) (g(X + 1) - g(X))].</pre>
 */
final class CountDemand implements Demand, LeadTimeDemand {
    private static final double LARGEST_SAMPLED_RATE = 1e9;

    private final double mean;
    private final double overdispersion;
    private final CountProbabilities probabilities;

    CountDemand(double mean, double overdispersion) {
        this.mean = mean;
        this.overdispersion = overdispersion;
        this.probabilities = new CountProbabilities(mean, overdispersion);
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
        return probabilities.tail(Math.floor(level));
    }

    @Override
    public double expectedShortage(double level) {
        double whole = Math.floor(level);
        double tail = probabilities.tail(whole);
        return Math.max(0, loss(whole, tail, probabilities.mass(whole)) - (level - whole) * tail);
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return secondLoss(from) - secondLoss(to);
    }

    /** E[(X - r)+] = (μ - r) G + (μ + c r) p, for whole r. */
    private double loss(double level, double tail, double mass) {
        return (mean - level) * tail + (mean + overdispersion * level) * mass;
    }

    /** Returns E[(X - level)+²] / 2. For whole r, E[(X - r)+²] = (μ - r + c) E[(X - r)+] + (μ + c r) (G + p). */
    private double secondLoss(double level) {
        double whole = Math.floor(level);
        double tail = probabilities.tail(whole);
        double mass = probabilities.mass(whole);
        double loss = loss(whole, tail, mass);
        double square = (mean - whole + overdispersion) * loss + (mean + overdispersion * whole) * (tail + mass);
        double part = level - whole;
        return Math.max(0, square / 2 - part * loss + part * part * tail / 2);
    }
}
