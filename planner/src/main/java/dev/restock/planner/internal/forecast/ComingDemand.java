package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandForecast;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * An item's demand over any stretch of coming time, counted in periods from the end of the last whole one. Within a
 * period it is even, and after the forecast's end it goes on at the mean of its periods.
 */
public final class ComingDemand {
    /** A range that is shown runs from the point with this much below it to the one with this much above. */
    public static final double RANGE_TAIL = 0.1;

    private final double[] means;
    private final double[] noiseVariances;
    /** What the level's relative error is multiplied by: the mean, until calibration or the user scales the spread. */
    private final double[] amplitudes;

    private final double[] levelVariances;
    private final double largestBurst;

    private ComingDemand(
            double[] means,
            double[] noiseVariances,
            double[] amplitudes,
            double[] levelVariances,
            double largestBurst) {
        this.means = means;
        this.noiseVariances = noiseVariances;
        this.amplitudes = amplitudes;
        this.levelVariances = levelVariances;
        this.largestBurst = largestBurst;
    }

    /** Takes a share of the sales in the first periods of a forecast. Variance over mean, which is the size of a burst, is kept within {@code largestBurst}. */
    static ComingDemand of(DemandForecast forecast, int periods, double share, double largestBurst) {
        double[] means = new double[periods + 1];
        double[] noise = new double[periods + 1];
        double[] level = new double[periods + 1];
        for (int h = 0; h < periods; h++) {
            means[h] = share * forecast.mean(h);
            noise[h] = share * forecast.noiseVariance(h);
            level[h] = forecast.levelVariance(h);
            means[periods] += means[h] / periods;
            noise[periods] += noise[h] / periods;
        }
        level[periods] = level[periods - 1];
        return new ComingDemand(means, noise, means, level, largestBurst);
    }

    /** Returns independent periods that are all alike. */
    static ComingDemand steady(double mean, double standardDeviation) {
        return new ComingDemand(
                new double[] {mean},
                new double[] {standardDeviation * standardDeviation},
                new double[1],
                new double[1],
                Double.POSITIVE_INFINITY);
    }

    /** Returns the sum of demands that move wholly together, each brought forward by its number of periods. */
    static ComingDemand sum(List<ComingDemand> parts, double[] shifts) {
        int length = parts.stream().mapToInt(part -> part.means.length).max().orElseThrow();
        ComingDemand sum = new ComingDemand(
                new double[length],
                new double[length],
                new double[length],
                new double[length],
                Double.POSITIVE_INFINITY);
        for (int h = 0; h < length; h++) {
            double noise = 0;
            double level = 0;
            for (int i = 0; i < parts.size(); i++) {
                ComingDemand part = parts.get(i);
                int slot = part.slot(h + shifts[i] + 0.5);
                sum.means[h] += part.mean(h + shifts[i], h + shifts[i] + 1);
                sum.amplitudes[h] += part.amplitudes[slot];
                noise += Math.sqrt(part.noiseVariances[slot]);
                level += part.amplitudes[slot] * Math.sqrt(part.levelVariances[slot]);
            }
            sum.noiseVariances[h] = noise * noise;
            sum.levelVariances[h] = level > 0 ? Math.pow(level / sum.amplitudes[h], 2) : 0;
        }
        return sum;
    }

    /** Returns this demand with every standard deviation multiplied. */
    ComingDemand withSpreadTimes(double factor) {
        double[] noise = MathArrays.scale(factor * factor, noiseVariances);
        return new ComingDemand(means, noise, MathArrays.scale(factor, amplitudes), levelVariances, largestBurst);
    }

    /** Returns this demand with the same standard deviation in every period, and no error that periods share. */
    ComingDemand withStandardDeviation(double standardDeviation) {
        double[] noise = new double[means.length];
        Arrays.fill(noise, standardDeviation * standardDeviation);
        return new ComingDemand(means, noise, new double[means.length], levelVariances, Double.POSITIVE_INFINITY);
    }

    /** Returns this demand with the user's periods. Each keeps the split of its variance into noise and level error. */
    ComingDemand with(List<CatalogueItem.GivenDemand> given) {
        if (given.isEmpty()) {
            return this;
        }
        int length = Math.max(
                means.length,
                2
                        + given.stream()
                                .mapToInt(CatalogueItem.GivenDemand::period)
                                .max()
                                .orElseThrow());
        ComingDemand edited = new ComingDemand(
                extended(means, length),
                extended(noiseVariances, length),
                extended(amplitudes, length),
                extended(levelVariances, length),
                Double.POSITIVE_INFINITY);
        for (CatalogueItem.GivenDemand row : given) {
            int h = row.period();
            double spread = Math.sqrt(edited.variance(h, h + 1));
            Double own = row.standardDeviation();
            double wanted = own != null ? own : row.mean() * relativeSpread(h);
            edited.means[h] = row.mean();
            edited.noiseVariances[h] =
                    spread > 0 ? edited.noiseVariances[h] * Math.pow(wanted / spread, 2) : wanted * wanted;
            edited.amplitudes[h] *= spread > 0 ? wanted / spread : 0;
        }
        return edited;
    }

    /** A period in which nothing is expected takes the relative spread of the usual one. */
    private double relativeSpread(int period) {
        int h = mean(period, period + 1) > 0 ? period : means.length - 1;
        return mean(h, h + 1) > 0 ? Math.sqrt(variance(h, h + 1)) / mean(h, h + 1) : 0;
    }

    private static double[] extended(double[] figures, int length) {
        double[] longer = Arrays.copyOf(figures, length);
        Arrays.fill(longer, figures.length, length, figures[figures.length - 1]);
        return longer;
    }

    /** Returns expected demand between two times. */
    public double mean(double from, double to) {
        double sum = 0;
        for (int h = slot(from), last = slot(to); h <= last; h++) {
            sum += overlap(h, from, to) * means[h];
        }
        return sum;
    }

    /** Returns the variance of demand between two times: Σ noise(h) + Σ Σ a(g) a(h) v(min(g, h)). */
    public double variance(double from, double to) {
        double sum = 0;
        double later = 0;
        double mean = 0;
        for (int h = slot(to), first = slot(from); h >= first; h--) {
            double share = overlap(h, from, to);
            double amplitude = share * amplitudes[h];
            sum += share * noiseVariances[h] + amplitude * (amplitude + 2 * later) * levelVariances[h];
            later += amplitude;
            mean += share * means[h];
        }
        return mean > 0 ? Math.min(sum, mean * Math.max(largestBurst, mean)) : 0;
    }

    private int slot(double time) {
        return (int) Math.max(0, Math.min(means.length - 1, time));
    }

    private double overlap(int slot, double from, double to) {
        if (from <= slot && slot + 1 <= to && slot < means.length - 1) {
            return 1; // most periods of a long stretch
        }
        return Math.max(0, (slot == means.length - 1 ? to : Math.min(to, slot + 1)) - Math.max(from, slot));
    }
}
