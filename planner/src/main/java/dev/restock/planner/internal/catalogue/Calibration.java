package dev.restock.planner.internal.catalogue;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.forecast.K;
import dev.restock.planner.internal.forecast.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Adjusts a catalogue until a replay of its known history keeps its promise. The spread of the forecasts is scaled until
 * the service delivered is the service expected; the target is eased until, after rounding reorder points up to whole
 * units, the service expected is the service asked for.
 */
final class Calibration {
    private static final int MOST_ROUNDS = 7;
    private static final int MOST_ORIGINS = 8;
    private static final double CLOSE_ENOUGH = 0.01;

    private Calibration() {}

    /** Returns the periods at which the replay re-plans; empty if the history is too short. */
    static int[] origins(int length, Span span) {
        int first = Math.max(3, (int) (length * K.d("start", 0.33)));
        int stride = Math.max(1, Math.min(span.inUse(), (length - first) / (int) K.d("minor", 3)));
        int count = Math.min((int) K.d("origins", MOST_ORIGINS), (length - first) / stride);
        if (count * stride < span.exposure() + 1) {
            return new int[0];
        }
        return IntStream.range(0, count).map(i -> length - (count - i) * stride).toArray();
    }

    static Adjustment find(List<Probe> probes, int length, int first, Workers workers) {
        double[] recency = new double[length];
        Arrays.setAll(recency, t -> Math.pow(K.d("rec", 0.5), (length - 1.0 - t) / (length - first)));
        double logSpread = 0;
        double allowance = 1;
        double slope = 1.5;
        Probe.Tally unadjusted = null;
        double lastGap = 0, lastLog = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Adjustment trial = new Adjustment(Math.exp(logSpread), allowance, "");
            Probe.Tally total = new Probe.Tally();
            workers.map(probes.size(), i -> probes.get(i).replay(trial, recency))
                    .forEach(total::add);
            if (total.demand == 0 || total.promisedShort == 0) {
                return Adjustment.none("none, as the history has too few sales to replay");
            }
            unadjusted = unadjusted == null ? total : unadjusted;
            double gap = Math.log(Math.max(0.05, total.unmet / total.demand / (total.promisedShort / total.forecast)));
            double rounding = total.askedShort / total.promisedShort;
            if (Math.abs(gap) < CLOSE_ENOUGH && Math.abs(rounding - 1) < CLOSE_ENOUGH) {
                break;
            }
            if (round > 0 && Math.abs(logSpread - lastLog) > 0.02) {
                slope = Math.max(0.3, Math.min(3, (lastGap - gap) / (logSpread - lastLog)));
            }
            lastGap = gap;
            lastLog = logSpread;
            logSpread = Math.max(Math.log(K.d("lo", 0.6)), Math.min(Math.log(K.d("hi", 2.5)), logSpread + gap / slope));
            allowance = Math.max(1, Math.min(3, allowance * rounding));
        }
        Probe.Tally before = requireNonNull(unadjusted);
        double items = before.forecast * before.forecast / before.allowed;
        double trust = items / (items + K.d("trust", 5));
        double spread = Math.exp(trust * logSpread * (logSpread < 0 ? K.d("narrow", 0.5) : 1));
        return new Adjustment(
                spread,
                1 + (allowance - 1) * Math.max(0, (items - 5) / items),
                String.format(
                        Locale.ROOT,
                        "Calibration: %.3f spread %.2f allowance %.2f",
                        1 - before.unmet / before.demand,
                        spread,
                        allowance));
    }
}
