package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** A gamma distribution. A sum over time is another one, so this serves any span. */
final class GammaDemand implements Demand, LeadTimeDemand {
    /** Up to this shape the density is accurate to 1e-12 from logarithms, which is the quick way. */
    private static final double LOG_FORM_LIMIT = 1000;

    private final double shape;
    private final double scale;
    private final double logGamma;

    GammaDemand(double shape, double scale) {
        this.shape = shape;
        this.scale = scale;
        this.logGamma = LogGamma.value(shape);
    }

    static double draw(double shape, double scale, RandomGenerator random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, scale)
                .sample();
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(shape) * scale;
    }

    @Override
    public LeadTimeDemand over(double periods) {
        return new GammaDemand(shape * periods, scale);
    }

    @Override
    public double sample(double periods, RandomGenerator random) {
        return draw(shape * periods, scale, random);
    }

    @Override
    public double exceedance(double level) {
        return tail(level / scale);
    }

    @Override
    public double expectedShortage(double level) {
        double z = level / scale;
        return scale * Math.max(0, (shape - z) * tail(z) + weightedDensity(z));
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return scale * scale * (secondLoss(from / scale) - secondLoss(to / scale));
    }

    private double secondLoss(double z) {
        double gap = shape - z;
        return Math.max(0, (gap * gap + shape) * tail(z) + (gap + 1) * weightedDensity(z)) / 2;
    }

    private double tail(double z) {
        return z <= 0 ? 1 : RegularizedGamma.Q.value(shape, z);
    }

    /** Returns z times the density at z. */
    private double weightedDensity(double z) {
        if (z <= 0) {
            return 0;
        }
        return shape < LOG_FORM_LIMIT
                ? Math.exp(shape * Math.log(z) - z - logGamma)
                : z * RegularizedGamma.P.derivative(shape, z);
    }
}
