package dev.restock.families;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.jspecify.annotations.Nullable;

/**
 * A gamma distribution. A sum over time is another one, so this serves any span.
 *
 * <p>With shape a, z = r / scale, the tail G = Q(a, z) from the regularised incomplete gamma function, and the density
 * f of scale 1, integration by parts gives both loss functions.
 */
final class GammaDemand implements Demand, LeadTimeDemand {
    /** Up to this shape the density is accurate to 1e-12 from logarithms, which is the quick way. */
    private static final double LOG_FORM_LIMIT = 1000;

    private final double shape;
    private final double scale;
    private final double logGamma;

    /** A search asks for the same few levels again and again. Points are immutable, so threads may race here. */
    private final @Nullable TailAndDensity[] recent = new TailAndDensity[64];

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
        return at(level).tail;
    }

    /** E[(X - r)+] = scale ((a - z) G + z f(z)). */
    @Override
    public double expectedShortage(double level) {
        TailAndDensity point = at(level);
        return scale * Math.max(0, (shape - level / scale) * point.tail + point.weightedDensity);
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return scale * scale * (secondLoss(from) - secondLoss(to));
    }

    /** E[(X - r)+²] / 2 = scale² (((a - z)² + a) G + (a - z + 1) z f(z)) / 2; here without scale². */
    private double secondLoss(double level) {
        TailAndDensity point = at(level);
        double gap = shape - level / scale;
        return Math.max(0, (gap * gap + shape) * point.tail + (gap + 1) * point.weightedDensity) / 2;
    }

    private record TailAndDensity(double level, double tail, double weightedDensity) {}

    private TailAndDensity at(double level) {
        int slot = (Double.hashCode(level) * 0x9E3779B9) >>> 26;
        TailAndDensity known = recent[slot];
        if (known == null || known.level != level) {
            double z = level / scale;
            double weightedDensity = weightedDensity(z);
            known = new TailAndDensity(level, z <= 0 ? 1 : GammaTail.of(shape, z, weightedDensity), weightedDensity);
            recent[slot] = known;
        }
        return known;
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
