package dev.restock.smoothing;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the catalogue says about how often an item sells, apart from how much it sells at a time (Croston, 1972). A few sales
 * show the frequency badly, so it is shrunk toward the catalogue's by Bühlmann's weight: the variance within an item over that
 * between items. The size stays the item's own.
 *
 * @param frequency the usual share of periods with a sale
 * @param weight how many periods that counts as, for an item that hardly ever sells
 */
record Intermittence(double frequency, double weight) implements Serializable {
    static Intermittence learn(List<ErrorVariances> all) {
        List<ErrorVariances> items =
                all.stream().filter(ErrorVariances::isTelling).toList();
        if (items.size() < SmoothingConstants.LEAST_POOLED_ITEMS) {
            return new Intermittence(1, 0);
        }
        double[] frequencies =
                items.stream().mapToDouble(ErrorVariances::frequency).toArray();
        double frequency = StatUtils.mean(frequencies);
        double byChance = items.stream()
                .mapToDouble(item -> item.frequency() * item.frequency() * (1 - item.frequency()) / item.sales())
                .average()
                .orElseThrow();
        double between = Math.max(
                StatUtils.variance(frequencies) - byChance,
                SmoothingConstants.LEAST_FREQUENCY_VARIANCE * frequency * frequency);
        return new Intermittence(frequency, SmoothingConstants.FREQUENCY_TRUST * frequency * (1 - frequency) / between);
    }

    /** Returns an item's level at the frequency that it is expected to have. One that sells in every period keeps its level. */
    Level shrunk(Level level, ErrorVariances item) {
        double periods = weight * (1 - item.frequency());
        double share = periods / (periods + level.sampleSize());
        double usual = frequency * item.usual() / item.frequency();
        return new Level(
                level.near() + share * (usual - level.near()),
                level.far() + share * (usual - level.far()),
                level.sampleSize(),
                level.priorVariance());
    }
}
