package dev.restock.families;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/**
 * The tail and the mass of a negative binomial distribution with mean μ and overdispersion c, at whole levels.
 *
 * <p>A search asks for many levels, so they are tabulated on first use. A short distribution is tabulated whole. Of a
 * long one, the table covers the lower levels that are asked for, and the special functions give the rest. The caches
 * hold immutable values, and an answer does not depend on what they hold, so threads may race here.
 */
final class CountProbabilities {
    /** A longer table takes more time to fill than a search spends in the special functions. */
    private static final int MOST_LEVELS = 4096;

    /** A whole table ends where the tail is about this small. Higher levels count as impossible. */
    private static final double NEGLIGIBLE = 1e-18;

    private static final double LOG_NEGLIGIBLE = -Math.log(NEGLIGIBLE);

    /** Below this, one less the summed masses has lost too many digits. */
    private static final double LEAST_SUMMED_TAIL = 1e-8;

    /** The recursion starts from P(X = 0), which must not underflow. */
    private static final double LEAST_MASS_AT_ZERO = 1e-280;

    private static final int CACHED_POINTS = 64;
    private static final double[] RECIPROCALS = IntStream.range(0, MOST_LEVELS)
            .mapToDouble(i -> 1.0 / Math.max(1, i))
            .toArray();
    private static final TailTable EMPTY = new TailTable(new double[] {1}, false);

    private final double mean;
    private final double overdispersion;
    private TailTable table = EMPTY;
    private @Nullable TailAndMass @Nullable [] recent;

    /** Holds P(X ≥ n) at index n. A final table does not grow. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
    private record TailTable(double[] atLeast, boolean isFinal) {}

    private record TailAndMass(double level, double tail, double mass) {}

    CountProbabilities(double mean, double overdispersion) {
        this.mean = mean;
        this.overdispersion = overdispersion;
    }

    /** Returns P(X &gt; level). */
    double tail(double level) {
        if (level < 0) {
            return 1;
        }
        double[] atLeast = tableFor(level);
        int last = atLeast.length - 1;
        return level < last ? atLeast[(int) level + 1] : atLeast[last] == 0 ? 0 : beyondTable(level).tail;
    }

    /** Returns P(X = level). */
    double mass(double level) {
        if (level < 0) {
            return 0;
        }
        double[] atLeast = tableFor(level);
        int last = atLeast.length - 1;
        return level < last
                ? atLeast[(int) level] - atLeast[(int) level + 1]
                : atLeast[last] == 0 ? 0 : beyondTable(level).mass;
    }

    private double[] tableFor(double level) {
        TailTable known = table;
        int last = known.atLeast.length - 1;
        if (!known.isFinal && level >= last && (last == 0 || level < MOST_LEVELS - 1)) {
            known = tabulate(level);
            table = known;
        }
        return known.atLeast;
    }

    private TailTable tabulate(double level) {
        double massAtZero = Math.exp(overdispersion == 0 ? -mean : -mean * Math.log1p(overdispersion) / overdispersion);
        if (!(massAtZero > LEAST_MASS_AT_ZERO)) {
            return new TailTable(EMPTY.atLeast, true);
        }
        // Bernstein's inequality: the tail is below e^-t at μ + σ √(2 t) + (c + 1/2) t.
        double support = mean
                + Math.sqrt(2 * LOG_NEGLIGIBLE * mean * (1 + overdispersion))
                + LOG_NEGLIGIBLE * (overdispersion + 0.5);
        if (support < MOST_LEVELS) {
            return wholeTable(massAtZero, (int) support + 1);
        }
        // Room for twice the level, so that the table is seldom made again.
        return lowerTable(massAtZero, level < MOST_LEVELS - 1 ? Math.min(MOST_LEVELS, 2 * (int) level + 2) : 2);
    }

    /** Sums from the far end, so that small tails keep their digits. */
    private TailTable wholeTable(double massAtZero, int size) {
        double[] values = new double[size];
        double tail = 0;
        for (int n = fillWithMasses(values, massAtZero) - 1; n > 0; n--) {
            tail += values[n];
            values[n] = tail;
        }
        // A test within the loop above would slow it.
        for (int n = 1; values[n] > 1; n++) {
            values[n] = 1;
        }
        values[0] = 1;
        return new TailTable(values, true);
    }

    private TailTable lowerTable(double massAtZero, int size) {
        double[] values = new double[size];
        fillWithMasses(values, massAtZero);
        double below = 0;
        for (int n = 0; n < size; n++) {
            if (1 - below < LEAST_SUMMED_TAIL) {
                return new TailTable(Arrays.copyOf(values, n), true);
            }
            double mass = values[n];
            values[n] = 1 - below;
            below += mass;
        }
        return new TailTable(values, size == MOST_LEVELS);
    }

    /**
     * Panjer's recursion (1981): p(n + 1) = p(n) (μ + c n) / ((1 + c) (n + 1)). It stops before the last index, or where
     * the rest is negligible beside P(X &gt; 0). Returns how many masses it wrote.
     */
    private int fillWithMasses(double[] values, double massAtZero) {
        double base = mean / (1 + overdispersion);
        double growth = overdispersion / (1 + overdispersion);
        double leastMass = NEGLIGIBLE * Math.min(1, base) / (1 + overdispersion);
        double mass = massAtZero;
        int count = 0;
        for (double n = 0; count < values.length - 1 && (mass > leastMass || n < mean); n++) {
            values[count++] = mass;
            mass *= (base + growth * n) * RECIPROCALS[count];
        }
        return count;
    }

    private TailAndMass beyondTable(double level) {
        @Nullable TailAndMass[] points = recent;
        if (points == null) {
            points = new TailAndMass[CACHED_POINTS];
            recent = points;
        }
        int slot = (int) ((long) level % CACHED_POINTS);
        TailAndMass known = points[slot];
        if (known == null || known.level != level) {
            known = fromSpecialFunctions(level);
            points[slot] = known;
        }
        return known;
    }

    /** The tail is a regularised incomplete beta function, or gamma function for a Poisson distribution. */
    private TailAndMass fromSpecialFunctions(double level) {
        if (overdispersion == 0) {
            return new TailAndMass(
                    level, RegularizedGamma.P.value(level + 1, mean), RegularizedGamma.P.derivative(level + 1, mean));
        }
        double chance = overdispersion / (1 + overdispersion);
        double size = mean / overdispersion;
        return new TailAndMass(
                level,
                RegularizedBeta.value(chance, level + 1, size),
                RegularizedBeta.derivative(chance, level + 1, size) / (1 + overdispersion) / (size + level));
    }
}
