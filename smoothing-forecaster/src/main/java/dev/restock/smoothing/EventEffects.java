package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The effect of each named event across the catalogue. An item's own effect is shrunk toward that of its category, and
 * that toward the catalogue's; see {@link EventEvidence#shrunk}.
 *
 * @param unknown the coming events that have no factor and never happened before
 */
record EventEffects(Map<String, Pooled> byName, List<String> unknown) implements Serializable {
    private static final int MOST_NAMED = 5;

    /** So many pairs of an item and an event take about 20 MB. */
    private static final long MOST_EVIDENCE = 250_000;

    /** An event of so few items learns from them all. */
    private static final int FEW_ITEMS = 50;

    /**
     * One event across the catalogue. Variances are relative to the squared factor.
     *
     * @param betweenItems how much its effect differs from one item to the next
     * @param betweenOccasions how much its effect on one item differs from one time to the next
     */
    record Pooled(EventEffect effect, Map<String, EventEffect> byCategory, double betweenItems, double betweenOccasions)
            implements Serializable {}

    /**
     * An item's events by period.
     *
     * @param indices what they multiply demand by. In past periods, that includes their units
     * @param units what they add to that in coming periods
     * @param variances the relative variance that they add
     * @param mostUnits the most that any of them adds to a whole period, whenever it comes
     */
    @SuppressWarnings("ArrayRecordComponent") // never leaves the package
    record ByPeriod(double[] indices, double[] units, double[] variances, double mostUnits) {
        /** Returns the share of demand that follows the level, in the event where that is least. */
        double leastShareOf(double level) {
            return level / (level + mostUnits / SmoothingConstants.LARGEST_EVENT_RATIO);
        }
    }

    static EventEffects learn(List<AdjustedSeries.Seasonal> items) {
        List<DemandSeries> sample =
                items.stream().map(AdjustedSeries.Seasonal::item).toList();
        Map<String, Long> holders = sample.stream()
                .flatMap(item ->
                        item.events().stream().map(DemandSeries.EventSpan::name).distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        // Where many events each hold for many items, every so many of those stand for all.
        long stride = 1 + holders.values().stream().mapToLong(count -> count).sum() / MOST_EVIDENCE;
        Map<String, Integer> seen = new HashMap<>();
        Map<String, List<EventEvidence>> observed = new TreeMap<>();
        items.stream()
                .filter(item -> !item.item().events().isEmpty())
                .forEach(item -> item.past().byName().forEach((name, one) -> {
                    int earlier = seen.merge(name, 1, Integer::sum) - 1;
                    if (holders.getOrDefault(name, 0L) <= FEW_ITEMS || earlier % stride == 0) {
                        observed.computeIfAbsent(name, absent -> new ArrayList<>())
                                .add(one);
                    }
                }));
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
                .map(event -> describe(event.getKey(), event.getValue().effect))
                .collect(Collectors.joining(", "));
        String ignored =
                unknown.stream().limit(MOST_NAMED).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return (learned.isEmpty() ? "" : " On average, " + learned + ".")
                + (ignored.isEmpty()
                        ? ""
                        : " No past sales show the effect of " + ignored
                                + ", so it has none: give it a factor, or the name of a past event.");
    }

    private static String describe(String name, EventEffect effect) {
        return effect.units() > 0
                ? String.format(Locale.ROOT, "'%s' sells %.0f units a period", name, effect.demand(effect.base(), 1))
                : String.format(Locale.ROOT, "'%s' multiplies demand by %.1f", name, effect.ratio());
    }

    private static Pooled pool(List<EventEvidence> items) {
        List<EventEvidence> typical = EventEvidence.typical(items);
        EventEvidence all = EventEvidence.of(typical);
        EventEffect effect = all.effect();
        double betweenOccasions = all.betweenOccasions(SmoothingConstants.EVENT_VARIANCE, 1);
        double excess = 0;
        double weights = 0;
        for (EventEvidence item : typical) {
            double expected = effect.factorAt(item.base());
            double variance = item.variance(expected, betweenOccasions);
            double weight = item.weight() / ((1 + variance) * (1 + variance));
            excess += weight * (Math.pow(item.factor() / expected - 1, 2) - variance);
            weights += weight;
        }
        double betweenItems = Math.max(SmoothingConstants.LEAST_EFFECT_VARIANCE, excess / weights);
        Map<String, EventEffect> byCategory = new TreeMap<>();
        items.stream()
                .filter(item -> !item.category().isEmpty())
                .collect(Collectors.groupingBy(EventEvidence::category))
                .forEach((category, members) -> byCategory.put(
                        category,
                        EventEvidence.of(EventEvidence.typical(members))
                                .shrunk(effect, betweenItems, betweenOccasions)
                                .effect()));
        return new Pooled(effect, byCategory, betweenItems, betweenOccasions);
    }

    /** Returns an item's effects. An event that nothing was learned of has none. */
    ByPeriod apply(EventShares shares, PastEvents past, String category) {
        double[] indices = shares.given().clone();
        double[] units = new double[indices.length];
        double[] variances = new double[indices.length];
        shares.touched().stream().forEach(t -> variances[t] = EventEvidence.guessedVariance(indices[t]));
        double mostUnits = 0;
        for (EventShares.Cover cover : shares.learned()) {
            EventEvidence.Estimate estimate = estimate(cover.name(), past, category);
            if (estimate == null) {
                continue;
            }
            EventEffect effect = estimate.effect();
            mostUnits = Math.max(mostUnits, effect.units());
            for (int i = 0; i < cover.periods().length; i++) {
                int t = cover.periods()[i];
                double share = cover.shares()[i];
                indices[t] *= 1 + share * (effect.ratio() - 1);
                units[t] += share * effect.units() * shares.given()[t];
                double inEvent = share * effect.factor() / effect.factorOver(share);
                variances[t] += estimate.variance() * inEvent * inEvent;
            }
        }
        for (int t = 0; t < past.baseline().length; t++) {
            indices[t] += units[t] / past.baseline()[t];
        }
        return new ByPeriod(indices, units, variances, mostUnits);
    }

    private EventEvidence.@Nullable Estimate estimate(String name, PastEvents past, String category) {
        EventEvidence own = past.byName().get(name);
        Pooled pooled = own == null || byName.containsKey(name) ? byName.get(name) : pool(List.of(own));
        if (pooled == null) {
            return null;
        }
        EventEffect prior = pooled.byCategory.getOrDefault(category, pooled.effect);
        if (own != null) {
            return own.shrunk(prior, pooled.betweenItems, pooled.betweenOccasions);
        }
        // Without a baseline, the level comes from sales in events, and units on top would count those twice.
        return new EventEvidence.Estimate(
                past.baseline().length > 0 ? prior : new EventEffect(prior.factor(), 0, prior.base()),
                pooled.betweenItems + pooled.betweenOccasions);
    }
}
