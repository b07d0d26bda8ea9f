package dev.restock.planner.internal.forecast;

import dev.restock.api.LeadTimeDemand;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** A sample counted into a few ranges, finer toward the upper tail, to score any distribution by its tail alone. */
final class BinnedSample {
    private static final double[] QUANTILES = {0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.82, 0.91, 0.97};

    /** One stray period must not rule a family out. */
    private static final double LEAST_SHARE = 1e-4;

    private final double[] edges;
    private final int[] counts;
    final int size;
    final double mean;
    final double standardDeviation;

    BinnedSample(double[] sample, boolean whole) {
        double[] sorted = sorted(sample);
        size = sorted.length;
        double[] upper = new double[QUANTILES.length];
        int[] inside = new int[QUANTILES.length + 1];
        int bins = 0;
        int below = 0;
        for (double quantile : QUANTILES) {
            int last = (int) (quantile * size);
            if (last < below || (quantile == 0 && sorted[0] > 0)) {
                continue;
            }
            while (last + 1 < size && sorted[last + 1] == sorted[last]) {
                last++;
            }
            if (last + 1 < size) {
                double middle = (sorted[last] + sorted[last + 1]) / 2;
                upper[bins] = whole ? Math.floor(middle) + 0.5 : middle;
                inside[bins++] = last + 1 - below;
                below = last + 1;
            }
        }
        inside[bins] = size - below;
        edges = Arrays.copyOf(upper, bins);
        counts = Arrays.copyOf(inside, bins + 1);
        mean = StatUtils.mean(sorted);
        standardDeviation = Math.sqrt(StatUtils.variance(sorted, mean));
    }

    /** Most items sell a few whole units, which counting sorts several times as fast as comparing. */
    private static double[] sorted(double[] sample) {
        int[] counts = new int[sample.length];
        double[] sorted = new double[sample.length];
        int large = sample.length;
        for (double quantity : sample) {
            int units = (int) quantity;
            if (units == quantity && units >= 0 && units < counts.length) {
                counts[units]++;
            } else {
                sorted[--large] = quantity;
            }
        }
        for (int units = 0, next = 0; next < large; units++) {
            for (int i = 0; i < counts[units]; i++) {
                sorted[next++] = units;
            }
        }

        Arrays.sort(sorted, large, sorted.length);
        if (large > 0 && large < sorted.length && sorted[large] < sorted[large - 1]) {
            Arrays.sort(sorted);
        }
        return sorted;
    }

    /** Returns how many ranges there are. */
    int count() {
        return counts.length;
    }

    /** Returns twice the log-likelihood that the distribution loses against a perfect fit: the G statistic. */
    double gStatistic(LeadTimeDemand demand) {
        double misfit = 0;
        double above = 1;
        for (int i = 0; i < counts.length; i++) {
            double beyond = i < edges.length ? demand.exceedance(edges[i]) : 0;
            misfit += 2 * counts[i] * Math.log(counts[i] / (size * Math.max(LEAST_SHARE, above - beyond)));
            above = beyond;
        }
        return misfit;
    }
}
