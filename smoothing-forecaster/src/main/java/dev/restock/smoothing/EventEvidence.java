package dev.restock.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What the sales of one item, or of a group, show of one event. Variances are relative to the squared factor.
 *
 * @param factor the least-squares estimate of what it multiplies the base by
 * @param base what one of its periods would have sold without it; above 0
 * @param weight the root of what all of them would have: between counting every item alike and letting the largest decide
 * @param occasions the number of whole periods that this is worth
 * @param noise the estimate's variance from ordinary noise, were the factor 1; above 0
 * @param scatter the sum of the periods' squared relative differences from the estimate, beyond that noise
 * @param repeats the degrees of freedom of that sum
 */
record EventEvidence(
        String category,
        double factor,
        double base,
        double weight,
        double occasions,
        double noise,
        double scatter,
        double repeats) {
    /**
     * An effect that weighs this evidence against a prior.
     *
     * @param variance of demand in one period of the event, beyond ordinary noise
     */
    record Estimate(EventEffect effect, double variance) {}

    /** Returns the items without those whose factor is so far above the usual one that it would decide any mean. */
    static List<EventEvidence> typical(List<EventEvidence> items) {
        double most = SmoothingConstants.LARGEST_EVENT_RATIO * Math.max(1, median(items, EventEvidence::factor));
        return items.stream().filter(item -> item.factor <= most).toList();
    }

    /** Returns what a group shows: the weighted mean of its items' ratios, and the median of their units. */
    static EventEvidence of(List<EventEvidence> items) {
        double weight = sum(items, EventEvidence::weight);
        double ratio = sum(items, item -> item.weight * Math.min(item.factor, SmoothingConstants.LARGEST_EVENT_RATIO));
        double base = median(items, EventEvidence::base);
        return new EventEvidence(
                "",
                ratio / weight + median(items, item -> item.effect().units()) / base,
                base,
                weight,
                weight * weight / sum(items, item -> item.weight * item.weight / item.occasions),
                sum(items, item -> item.weight * item.weight * item.noise) / (weight * weight),
                sum(items, EventEvidence::scatter),
                sum(items, EventEvidence::repeats));
    }

    EventEffect effect() {
        return EventEffect.of(factor, base);
    }

    /** Returns the estimate's sampling variance if the true factor were this one. */
    double variance(double trueFactor, double betweenOccasions) {
        return noise * Math.max(1, trueFactor) / (trueFactor * trueFactor) + betweenOccasions / occasions;
    }

    /** Returns how much the effect differs from one time to the next, given a guess that counts as some repeats. */
    double betweenOccasions(double guess, double guessRepeats) {
        return (Math.max(0, scatter) + guess * guessRepeats) / (repeats + guessRepeats);
    }

    /**
     * Shrinks the factor toward a prior, with the credibility weight τ² / (τ² + v) of Bühlmann for the sampling variance
     * v. The prior counts only by the chance that it holds for these sales at all. Where it does not, they stand
     * alone, and show an effect only as far as it stands out from noise.
     *
     * @param betweenItems τ²
     */
    Estimate shrunk(EventEffect prior, double betweenItems, double betweenOccasions) {
        double expected = prior.factorAt(base);
        double alike = chanceOf(deviance(expected, betweenItems + betweenOccasions / occasions));
        double variance = variance(expected, betweenOccasions);
        double asOthers = expected + (factor - expected) * betweenItems / (betweenItems + variance);
        double alone = factor + (1 - factor) * chanceOf((factor - 1) * (factor - 1) / noise);
        EventEffect effect = EventEffect.of(alike * asOthers + (1 - alike) * alone, base);
        double varying = betweenOccasions(
                alike * betweenOccasions + (1 - alike) * guessedVariance(effect.factor()),
                SmoothingConstants.EVENT_POOL_REPEATS);
        double error = variance(effect.factor(), varying);
        return new Estimate(effect, varying + error * (1 - alike * error / (betweenItems + error)));
    }

    /** Returns the variance of an effect that no repeats have shown. It lies in the rise alone. */
    static double guessedVariance(double factor) {
        return SmoothingConstants.EVENT_VARIANCE * Math.pow(1 - 1 / Math.max(1, factor), 2);
    }

    /** Returns the chance that a guess holds, given the deviance of the sales from it. */
    private static double chanceOf(double deviance) {
        return 1 / (1 + Math.exp((deviance - SmoothingConstants.EVENT_OUTLIER_DEVIANCE) / 2));
    }

    /** The negative binomial deviance, with sales counted in bursts. Unlike a ratio, it holds for a base near zero. */
    private double deviance(double expected, double relativeVariance) {
        double sold = factor / noise;
        double mean = expected / noise;
        double shape = 1 / relativeVariance;
        return 2
                * ((sold > 0 ? sold * Math.log(sold / mean) : 0)
                        - (sold + shape) * Math.log((sold + shape) / (mean + shape)));
    }

    private static double sum(List<EventEvidence> items, ToDoubleFunction<EventEvidence> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    /** The lower one of two in the middle, so that one item of two cannot raise it. */
    private static double median(List<EventEvidence> items, ToDoubleFunction<EventEvidence> figure) {
        double[] figures = items.stream().mapToDouble(figure).toArray();
        Arrays.sort(figures);
        return figures[(figures.length - 1) / 2];
    }
}
