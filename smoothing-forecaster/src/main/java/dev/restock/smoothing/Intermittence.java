package dev.restock.smoothing;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the catalogue says about how often an item sells, and about how much it sells at a time (Croston, 1972). A few sales
 * show neither well, so each is shrunk toward the catalogue's by Bühlmann's weight: the variance within an item over that
 * between items. Both weights fade as an item's periods without a sale do.
 *
 * @param frequency the usual share of periods with a sale
 * @param frequencyWeight how many of an item's own periods that counts as
 * @param logSize the usual logarithm of a period's sales, where it has any
 * @param sizeWeight how many of an item's own sales that counts as
 */
record Intermittence(double frequency, double frequencyWeight, double logSize, double sizeWeight)
        implements Serializable {
    static Intermittence learn(List<ErrorVariances> all) {
        List<ErrorVariances> items =
                all.stream().filter(ErrorVariances::isTelling).toList();
        if (items.size() < SmoothingConstants.LEAST_POOLED_ITEMS) {
            return new Intermittence(1, 0, 0, 0);
        }
        double[] frequencies =
                items.stream().mapToDouble(ErrorVariances::frequency).toArray();
        double[] logSizes =
                items.stream().mapToDouble(item -> Math.log(item.size())).toArray();
        double frequency = StatUtils.mean(frequencies);
        double chanceVariance = 0;
        double withinSizes = 0;
        for (ErrorVariances item : items) {
            double idle = 1 - item.frequency();
            chanceVariance += item.frequency() * item.frequency() * idle / item.sales() / items.size();
            // Dispersion is size × (share of idle periods + squared variation of the sizes).
            withinSizes += Math.log1p(Math.max(0, item.dispersion() / item.size() - idle)) / items.size();
        }
        double betweenFrequencies = Math.max(
                StatUtils.variance(frequencies) - chanceVariance,
                SmoothingConstants.LEAST_FREQUENCY_VARIANCE * frequency * frequency);
        return new Intermittence(
                frequency,
                SmoothingConstants.FREQUENCY_TRUST * frequency * (1 - frequency) / betweenFrequencies,
                StatUtils.mean(logSizes),
                withinSizes / Math.max(SmoothingConstants.LEAST_SIZE_VARIANCE, StatUtils.variance(logSizes)));
    }

    /** Returns the size that an item's sales are expected to have, over that which they had. */
    double sizeRatio(ErrorVariances item) {
        double weight = sizeWeight * (1 - item.frequency());
        if (weight == 0) {
            return 1;
        }
        double distance = logSize - Math.log(item.size());
        return Math.exp(weight
                / (weight + item.sales())
                * Math.copySign(Math.min(Math.abs(distance), SmoothingConstants.FARTHEST_LOG_SIZE), distance));
    }

    /** Returns an item's level at the frequency and size that it is expected to have. */
    Level shrunk(Level level, ErrorVariances item) {
        double weight = frequencyWeight * (1 - item.frequency());
        double share = weight / (weight + level.sampleSize());
        double usual = frequency * item.size();
        double ratio = sizeRatio(item);
        return new Level(
                ratio * (level.near() + share * (usual - level.near())),
                ratio * (level.far() + share * (usual - level.far())),
                level.sampleSize(),
                level.priorVariance());
    }
}
