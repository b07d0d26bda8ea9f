package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What each named event multiplies demand by. An event that covers the share s of a period multiplies it by
 * 1 + s (f - 1). An item's own f is shrunk toward that of its category, and that toward the catalogue's, each with the
 * credibility weight τ² / (τ² + v) of Bühlmann: v is the estimate's sampling variance, τ² the variance between items.
 *
 * @param unknown the coming events that have no factor and never happened before
 */
record EventEffects(Map<String, Pooled> byName, List<String> unknown) implements Serializable {
    private static final int MOST_NAMED = 5;

    /**
     * One event across the catalogue. Variances are relative to the squared factor.
     *
     * @param betweenItems τ²
     * @param betweenOccasions how much its effect on one item differs from one time to the next
     */
    record Pooled(double factor, Map<String, Double> byCategory, double betweenItems, double betweenOccasions)
            implements Serializable {}

    /**
     * What one item shows of one event.
     *
     * @param factor the least-squares estimate of f
     * @param baseline the units that would have sold without it
     * @param occasions the number of whole periods that this is worth
     * @param noise the estimate's variance from ordinary noise, were the factor 1
     * @param scatter the sum of the periods' squared relative differences from it, beyond that noise
     */
    record Observed(String category, double factor, double baseline, double occasions, double noise, double scatter) {
        /** Returns the sampling variance of the factor, relative to the square of a pooled one. */
        double variance(double pooledFactor, double betweenOccasions) {
            return noise * Math.max(1, pooledFactor) / (pooledFactor * pooledFactor) + betweenOccasions / occasions;
        }
    }

    /**
     * An item's events by period.
     *
     * @param indices what they multiply demand by
     * @param variances the relative variance that they add
     */
    @SuppressWarnings("ArrayRecordComponent") // never leaves the package
    record ByPeriod(double[] indices, double[] variances) {}

    static EventEffects learn(List<DemandSeries> sample, List<Map<String, Observed>> items) {
        Map<String, List<Observed>> observed = new TreeMap<>();
        items.forEach(item -> item.forEach((name, one) ->
                observed.computeIfAbsent(name, absent -> new ArrayList<>()).add(one)));
        Map<String, Pooled> byName = new TreeMap<>();
        observed.forEach((name, all) -> byName.put(name, pool(all)));
        List<String> unknown = sample.stream()
                .flatMap(item ->
                        item.events().stream().filter(event -> event.factor() == null && event.to() > item.length()))
                .map(DemandSeries.EventSpan::name)
                .distinct()
                .filter(name -> !byName.containsKey(name))
                .sorted()
                .toList();
        return new EventEffects(byName, unknown);
    }

    /** Returns sentences, each after a space, on the events. */
    String describe() {
        String learned = byName.entrySet().stream()
                .limit(MOST_NAMED)
                .map(event -> String.format(
                        Locale.ROOT, "'%s' multiplies demand by %.1f", event.getKey(), event.getValue().factor))
                .collect(Collectors.joining(", "));
        String ignored =
                unknown.stream().limit(MOST_NAMED).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return (learned.isEmpty() ? "" : " On average, " + learned + ".")
                + (ignored.isEmpty()
                        ? ""
                        : " No past sales show the effect of " + ignored
                                + ", so it has none: give it a factor, or the name of a past event.");
    }

    private static Pooled pool(List<Observed> items) {
        double factor = Math.max(SeasonalIndices.LEAST_INDEX, meanFactor(items));
        double repeats = items.stream()
                .mapToDouble(item -> Math.max(0, item.occasions - 1))
                .sum();
        double scatter = items.stream()
                .mapToDouble(item -> item.occasions > 1 ? item.scatter : 0)
                .sum();
        double betweenOccasions = (Math.max(0, scatter) + SmoothingConstants.EVENT_VARIANCE) / (repeats + 1);
        double excess = 0;
        double weights = 0;
        for (Observed item : items) {
            double weight = Math.sqrt(item.baseline);
            excess += weight * (Math.pow(item.factor / factor - 1, 2) - item.variance(factor, betweenOccasions));
            weights += weight;
        }
        double betweenItems = Math.max(SmoothingConstants.LEAST_EFFECT_VARIANCE, excess / weights);
        Map<String, Double> byCategory = new TreeMap<>();
        items.stream()
                .filter(item -> !item.category.isEmpty())
                .collect(Collectors.groupingBy(Observed::category))
                .forEach((category, members) -> {
                    double variance = members.stream()
                                    .mapToDouble(item -> item.variance(factor, betweenOccasions))
                                    .sum()
                            / members.size()
                            / members.size();
                    byCategory.put(
                            category,
                            Math.max(
                                    SeasonalIndices.LEAST_INDEX,
                                    shrunk(meanFactor(members), factor, betweenItems, variance)));
                });
        return new Pooled(factor, byCategory, betweenItems, betweenOccasions);
    }

    /** Weighs by the root of the baseline: between counting every item alike and letting the largest decide. */
    private static double meanFactor(List<Observed> items) {
        return items.stream()
                        .mapToDouble(item -> Math.sqrt(item.baseline) * item.factor)
                        .sum()
                / items.stream().mapToDouble(item -> Math.sqrt(item.baseline)).sum();
    }

    private static double shrunk(double own, double prior, double between, double variance) {
        return prior + (own - prior) * between / (between + variance);
    }

    /** Returns an item's effects. An event that nothing was learned of has none. */
    ByPeriod apply(EventShares shares, Map<String, Observed> observed, String category) {
        double[] indices = shares.given().clone();
        double[] variances = new double[indices.length];
        shares.touched().stream()
                .forEach(t -> variances[t] =
                        SmoothingConstants.EVENT_VARIANCE * Math.pow(Math.max(0, 1 - 1 / Math.max(1, indices[t])), 2));
        shares.learned().forEach((name, covered) -> {
            Observed own = observed.get(name);
            Pooled pooled = own == null || byName.containsKey(name) ? byName.get(name) : pool(List.of(own));
            if (pooled == null) {
                return;
            }
            double prior = pooled.byCategory.getOrDefault(category, pooled.factor);
            double variance = own == null ? Double.POSITIVE_INFINITY : own.variance(prior, pooled.betweenOccasions);
            double factor = own == null
                    ? prior
                    : Math.max(SeasonalIndices.LEAST_INDEX, shrunk(own.factor, prior, pooled.betweenItems, variance));
            double doubt = pooled.betweenOccasions + 1 / (1 / pooled.betweenItems + 1 / variance);
            for (int t = 0; t < indices.length; t++) {
                double index = 1 + covered[t] * (factor - 1);
                indices[t] *= index;
                variances[t] += doubt * Math.pow(covered[t] * factor / index, 2);
            }
        });
        return new ByPeriod(indices, variances);
    }

    /** Sets each past event of an item against the level of the periods around it that had none. */
    static Map<String, Observed> observe(DemandSeries item, EventShares shares, double[] seasons, String category) {
        if (shares.learned().isEmpty()) {
            return Map.of();
        }
        DemandSeries quiet = shares.withoutEvents(item);
        double[] baseline = twoSidedLevel(quiet, seasons);
        double dispersion = dispersion(quiet, baseline);
        int[] overlapping = new int[item.length()];
        shares.learned()
                .values()
                .forEach(covered -> Arrays.setAll(overlapping, t -> overlapping[t] + (covered[t] > 0 ? 1 : 0)));
        Map<String, Observed> observed = new TreeMap<>();
        shares.learned().forEach((name, covered) -> {
            int[] periods = IntStream.range(0, item.length())
                    .filter(t -> covered[t] > 0 && item.isKnown(t) && baseline[t] * shares.given()[t] > 0)
                    .toArray();
            // Events that overlap share the rise equally.
            IntToDoubleFunction ratio =
                    t -> Math.pow(item.quantity(t) / (baseline[t] * shares.given()[t]), 1.0 / overlapping[t]);
            double units = Arrays.stream(periods)
                    .mapToDouble(t -> covered[t] * covered[t] * baseline[t])
                    .sum();
            if (units > 0) {
                double factor = Math.max(
                        0,
                        1
                                + Arrays.stream(periods)
                                                .mapToDouble(
                                                        t -> covered[t] * baseline[t] * (ratio.applyAsDouble(t) - 1))
                                                .sum()
                                        / units);
                double scatter = 0;
                double occasions = 0;
                for (int t : periods) {
                    double index = Math.max(SeasonalIndices.LEAST_INDEX, 1 + covered[t] * (factor - 1));
                    scatter += Math.pow(ratio.applyAsDouble(t) / index - 1, 2) - dispersion / (baseline[t] * index);
                    occasions += Math.min(1, covered[t] * Math.max(1, factor) / index);
                }
                observed.put(name, new Observed(category, factor, units, occasions, dispersion / units, scatter));
            }
        });
        return observed;
    }

    /** Returns expected demand in each period from the known ones on both sides, the nearer counting more. */
    private static double[] twoSidedLevel(DemandSeries quiet, double[] seasons) {
        int length = quiet.length();
        double keep = 1 - SmoothingConstants.EVENT_BASELINE_SMOOTHING;
        double[] sold = new double[length];
        double[] exposure = new double[length];
        for (int direction : new int[] {1, -1}) {
            double soldSoFar = 0;
            double exposureSoFar = 0;
            for (int t = direction > 0 ? 0 : length - 1; t >= 0 && t < length; t += direction) {
                sold[t] += soldSoFar;
                exposure[t] += exposureSoFar;
                if (quiet.isKnown(t)) {
                    soldSoFar = keep * soldSoFar + quiet.quantity(t);
                    exposureSoFar = keep * exposureSoFar + seasons[t];
                }
            }
        }
        Arrays.setAll(sold, t -> exposure[t] > 0 ? seasons[t] * sold[t] / exposure[t] : 0);
        return sold;
    }

    /** Returns the variance of the quiet periods over their mean. */
    private static double dispersion(DemandSeries quiet, double[] baseline) {
        double squares = 0;
        double expected = 0;
        for (int t = 0; t < baseline.length; t++) {
            squares += quiet.isKnown(t) ? Math.pow(quiet.quantity(t) - baseline[t], 2) : 0;
            expected += quiet.isKnown(t) ? baseline[t] : 0;
        }
        return expected > 0 ? squares / expected : 1;
    }
}
