package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An item's past events, each set against the level of the periods around it that had none.
 *
 * @param baseline expected demand in each past period without its events; empty if nothing shows it or needs it
 */
@SuppressWarnings("ArrayRecordComponent") // never leaves the package
record PastEvents(Map<String, EventEvidence> byName, double[] baseline) {
    private static final PastEvents NONE = new PastEvents(Map.of(), new double[0]);

    static PastEvents of(DemandSeries item, EventShares shares, double[] seasons) {
        if (shares.learned().isEmpty()) {
            return NONE;
        }
        DemandSeries quiet = EventShares.withoutEvents(item);
        double mean = Arrays.stream(item.quantities())
                .filter(quantity -> !Double.isNaN(quantity))
                .average()
                .orElse(0);
        if (mean == 0 || IntStream.range(0, item.length()).noneMatch(quiet::isKnown)) {
            return NONE;
        }
        double least = SmoothingModel.LEAST_SHARE_OF_MEAN * mean;
        double[] baseline = twoSidedLevel(quiet, seasons);
        double dispersion =
                Math.max(least, dispersion(quiet, baseline, SmoothingModel.sellsWholeUnits(item) ? 1 : mean));
        Arrays.setAll(baseline, t -> Math.max(least, baseline[t]));
        double[] ratios = ratios(item, shares, baseline);
        String category = AdjustedSeries.categoryOf(item);
        Map<String, EventEvidence> byName = new TreeMap<>();
        for (EventShares.Cover cover : shares.learned()) {
            EventEvidence evidence = measure(cover, ratios, baseline, dispersion, category);
            if (evidence != null) {
                byName.put(cover.name(), evidence);
            }
        }
        return new PastEvents(byName, baseline);
    }

    /**
     * Returns what each event of a period multiplied its baseline by; NaN where that is not known. Events that overlap
     * share the rise equally: their ratios multiply, and their units add up.
     */
    private static double[] ratios(DemandSeries item, EventShares shares, double[] baseline) {
        int[] overlapping = new int[shares.given().length];
        shares.learned().forEach(cover -> Arrays.stream(cover.periods()).forEach(t -> overlapping[t]++));
        double[] ratios = new double[overlapping.length];
        Arrays.fill(ratios, Double.NaN);
        for (int t = 0; t < item.length(); t++) {
            if (overlapping[t] > 0 && shares.given()[t] > 0) {
                double all = item.quantity(t) / (baseline[t] * shares.given()[t]);
                double multiplied = Math.min(all, Math.pow(SmoothingConstants.LARGEST_EVENT_RATIO, overlapping[t]));
                ratios[t] = Math.pow(multiplied, 1.0 / overlapping[t]) + (all - multiplied) / overlapping[t];
            }
        }
        return ratios;
    }

    private static @Nullable EventEvidence measure(
            EventShares.Cover cover, double[] ratios, double[] baseline, double dispersion, String category) {
        int[] known = IntStream.range(0, cover.periods().length)
                .filter(i -> !Double.isNaN(ratios[cover.periods()[i]]))
                .toArray();
        double periods = 0;
        double without = 0;
        double rise = 0;
        for (int i : known) {
            int t = cover.periods()[i];
            double share = cover.shares()[i];
            periods += share * share;
            without += share * share * baseline[t];
            rise += share * baseline[t] * (ratios[t] - 1);
        }
        if (without == 0) {
            return null;
        }
        double factor = Math.max(0, 1 + rise / without);
        EventEffect effect = EventEffect.of(factor, without / periods);
        double free = 1 - 1.0 / known.length;
        double occasions = 0;
        double scatter = 0;
        double repeats = 0;
        for (int i : known) {
            int t = cover.periods()[i];
            double share = cover.shares()[i];
            double expected = effect.demand(baseline[t], share);
            double noise = dispersion / expected;
            double occasion = Math.min(1, share * Math.max(1, factor) / effect.factorOver(share));
            // A period of a few chance sales says little about how the effect varies.
            double say = 1 / ((1 + noise) * (1 + noise));
            occasions += occasion;
            scatter += say * (Math.pow(baseline[t] * ratios[t] / expected - 1, 2) - free * noise);
            repeats += say * free * occasion;
        }
        return new EventEvidence(
                category, factor, effect.base(), Math.sqrt(without), occasions, dispersion / without, scatter, repeats);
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

    /** Returns the variance of the quiet periods over their mean, or a guess if they sold nothing. */
    private static double dispersion(DemandSeries quiet, double[] baseline, double guess) {
        double squares = 0;
        double expected = 0;
        for (int t = 0; t < baseline.length; t++) {
            squares += quiet.isKnown(t) ? Math.pow(quiet.quantity(t) - baseline[t], 2) : 0;
            expected += quiet.isKnown(t) ? baseline[t] : 0;
        }
        return expected > 0 ? squares / expected : guess;
    }
}
