package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The weekly and yearly patterns of a catalogue and its categories, by the ratio-to-moving-average method, and how far each item follows them or has its own. */
record Seasonality(List<Layer> layers) implements Serializable {

    record Kind(String name, int length, List<Integer> widths) implements Serializable {}

    record Layer(Kind kind, @Nullable SeasonalIndices shared, Map<String, SeasonalIndices> byCategory)
            implements Serializable {
        @Nullable
        SeasonalIndices of(String category) {
            return byCategory.getOrDefault(category, shared);
        }
    }

    private static List<Kind> kinds(int period) {
        return switch (period) {
            case 365 -> List.of(new Kind("weekday", 7, List.of(0)), new Kind("yearly", 364, List.of(3, 10)));
            case 52 -> List.of(new Kind("yearly", 52, List.of(0, 1, 3)));
            case 12 -> List.of(new Kind("yearly", 12, List.of(0, 1)));
            default -> List.of();
        };
    }

    static Seasonality learn(List<DemandSeries> items) {
        int length = items.get(0).length();
        List<Layer> layers = new ArrayList<>();
        for (Kind kind : kinds(items.get(0).periodsPerYear())) {
            if (length > kind.length) {
                layers.add(layerOf(kind, items, new Seasonality(List.copyOf(layers))));
            }
        }
        return new Seasonality(List.copyOf(layers));
    }

    /** A category's pattern is the catalogue's, times whatever repeats in the category beyond it. */
    private static Layer layerOf(Kind kind, List<DemandSeries> items, Seasonality earlier) {
        int length = items.get(0).length();
        PooledRatios all = new PooledRatios(length);
        Map<String, PooledRatios> categories = new TreeMap<>();
        for (DemandSeries item : items) {
            double[] indices = earlier.indices(item, 0).fitted();
            double[] base = movingMean(item, indices, kind.length);
            all.add(item, base, indices);
            String category = AdjustedSeries.categoryOf(item);
            if (!category.isEmpty()) {
                categories
                        .computeIfAbsent(category, absent -> new PooledRatios(length))
                        .add(item, base, indices);
            }
        }
        SeasonalIndices shared = pattern(all, kind, null);
        Map<String, SeasonalIndices> byCategory = new TreeMap<>();
        categories.forEach((category, ratios) -> {
            SeasonalIndices own = ratios.items() == all.items() ? null : pattern(ratios, kind, shared);
            if (own != null) {
                byCategory.put(category, shared == null ? own : own.times(shared));
            }
        });
        return new Layer(kind, shared, byCategory);
    }

    private static @Nullable SeasonalIndices pattern(PooledRatios pooled, Kind kind, @Nullable SeasonalIndices known) {
        return SeasonalIndices.find(
                pooled.ratios(known),
                kind.length,
                kind.widths,
                SmoothingConstants.CATALOGUE_EVIDENCE,
                pooled.items() >= SmoothingConstants.BROAD_CATALOGUE);
    }

    /** Returns a clause on the patterns that items share. */
    String describe() {
        List<String> shared = layers.stream()
                .filter(layer -> layer.shared != null)
                .map(layer -> layer.kind.name)
                .toList();
        long categories = layers.stream()
                .flatMap(layer -> layer.byCategory.keySet().stream())
                .distinct()
                .count();
        return (shared.isEmpty()
                        ? "no repeating pattern is shared by the catalogue"
                        : "the catalogue has a " + String.join(" and a ", shared) + " pattern, which is applied")
                + (categories == 0
                        ? ""
                        : categories == 1
                                ? "; 1 category has its own"
                                : "; " + categories + " categories have their own");
    }

    /**
     * One item's demand over its usual level, by period.
     *
     * @param fitted from the whole history
     * @param unseen without each period's own cycle
     */
    @SuppressWarnings("ArrayRecordComponent") // never leaves the package
    record Indices(double[] fitted, double[] unseen) {}

    /** Returns the item's indices for its history and {@code ahead} periods more. */
    Indices indices(DemandSeries item, int ahead) {
        double[] fitted = new double[item.length() + ahead];
        Arrays.fill(fitted, 1);
        double[] unseen = fitted.clone();

        for (Layer layer : layers) {
            double[] base = movingMean(item, fitted, layer.kind.length);
            SeasonalIndices pooled = layer.of(AdjustedSeries.categoryOf(item));
            if (pooled != null) {
                apply(pooled, response(ratios(item, base, fitted), pooled), fitted, unseen);
            }
            SeasonalIndices own = SeasonalIndices.find(
                    ratios(item, base, fitted),
                    layer.kind.length,
                    layer.kind.widths,
                    pooled == null ? SmoothingConstants.ITEM_EVIDENCE : SmoothingConstants.FURTHER_EVIDENCE,
                    false);
            if (own != null) {
                apply(own, 1, fitted, unseen);
            } else if (pooled != null) {
                ItemPeaks.refine(item, base, pooled, new Indices(fitted, unseen));
            }
        }
        return new Indices(fitted, unseen);
    }

    private static void apply(SeasonalIndices cycle, double response, double[] fitted, double[] unseen) {
        int length = cycle.length();
        for (int place = 0; place < length; place++) {
            double index = responding(cycle.indices()[place], response);
            for (int t = place; t < fitted.length; t += length) {
                fitted[t] *= index;
                unseen[t] *= t < cycle.unseen().length ? responding(cycle.unseen()[t], response) : index;
            }
        }
    }

    /** A trough deepens at most to half the square of the catalogue's, so an item never loses a period entirely. */
    private static double responding(double index, double response) {
        return Math.max(
                Math.max(SeasonalIndices.LEAST_INDEX, index / 2 * Math.min(1, index)), 1 + response * (index - 1));
    }

    /** Regresses the item's swings on the catalogue's, and draws the slope toward 1 by its uncertainty. */
    private static double response(double[] ratios, SeasonalIndices shared) {
        double cross = 0;
        double swings = 0;
        double misses = 0;
        int count = 0;
        for (int t = 0, place = 0; t < ratios.length; t++, place = place + 1 == shared.length() ? 0 : place + 1) {
            if (!Double.isNaN(ratios[t])) {
                double index = shared.indices()[place];
                double weight = index > 1 ? 1 / index : 1;
                cross += weight * (index - 1) * (ratios[t] - 1);
                swings += weight * (index - 1) * (index - 1);
                misses += weight * (ratios[t] - 1) * (ratios[t] - 1);
                count++;
            }
        }
        if (count < 3 || swings == 0) {
            return 1;
        }
        double doubt =
                Math.max(0, misses - cross * cross / swings) / (count - 1) / SmoothingConstants.RESPONSE_VARIANCE;
        return Math.max(0, Math.min(SmoothingConstants.MOST_RESPONSE, (cross + doubt) / (swings + doubt)));
    }

    private static double[] ratios(DemandSeries item, double[] base, double[] indices) {
        double[] ratios = new double[base.length];
        for (int t = 0; t < base.length; t++) {
            ratios[t] = base[t] > 0 ? item.quantity(t) / (base[t] * indices[t]) : Double.NaN;
        }
        return ratios;
    }

    /** Returns the mean over one cycle around each known period; 0 elsewhere, and for an item younger than a cycle. */
    private static double[] movingMean(DemandSeries item, double[] indices, int cycle) {
        int length = item.length();
        CumulativeSums totals = new CumulativeSums(item, indices, new BitSet(0));
        int first = 0;
        while (first < length && !item.isKnown(first)) {
            first++;
        }
        double[] means = new double[length];
        // The first sale is left out: it is never zero, which would make its period look strong.
        for (int t = first + 1; t < length && length - first >= cycle; t++) {
            int from = Math.max(first, Math.min(length - cycle, t - cycle / 2));
            means[t] = item.isKnown(t) ? totals.sold(from, from + cycle) / totals.exposure(from, from + cycle) : 0;
        }
        return means;
    }
}
