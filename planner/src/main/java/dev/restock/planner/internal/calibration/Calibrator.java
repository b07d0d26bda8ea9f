package dev.restock.planner.internal.calibration;

import dev.restock.api.ForecastHorizon;
import dev.restock.api.InputException;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.calibration.CalibrationReplay.Tally;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scales the spread of a catalogue's forecasts until a replay of its known history gives the service expected. */
public final class Calibrator {
    private static final int MOST_ROUNDS = 6;
    private static final int LEAST_ORIGINS = 3;
    private static final int MOST_ORIGINS = 8;

    /** Near enough: the units short are within this share of those expected. */
    private static final double CLOSE_ENOUGH = 0.01;

    private static final double LEAST_FACTOR = 0.6;
    private static final double MOST_FACTOR = 2.5;

    /** A catalogue of this many equal items gets half of the adjustment, as its replay is half luck. */
    private static final double HALF_TRUST_ITEMS = 5;

    private final List<CalibrationReplay> probes;
    private final ItemWorkers workers;
    private final double[] recency;

    private Calibrator(List<CalibrationReplay> probes, ItemWorkers workers, int length, int first) {
        this.probes = probes;
        this.workers = workers;
        this.recency = new double[length];
        // The oldest replayed period counts half as much as the latest.
        Arrays.setAll(recency, t -> Math.pow(0.5, (length - 1.0 - t) / (length - first)));
    }

    /** Returns the periods at which the replay re-plans, in the history's last two thirds; none if it is too short. */
    public static int[] origins(int length, ForecastHorizon span) {
        int room = length - Math.max(3, length / 3);
        int stride = Math.max(1, Math.min(span.inUse(), room / LEAST_ORIGINS));
        int count = Math.min(MOST_ORIGINS, room / stride);
        return count * stride < span.protectionPeriods() + 1
                ? new int[0]
                : IntStream.range(0, count)
                        .map(i -> length - (count - i) * stride)
                        .toArray();
    }

    /** Calibrates on the items that could be prepared, and reports those that could not. */
    public static Calibration calibrate(
            ItemWorkers.Attempts<CalibrationReplay> replays,
            SalesHistory history,
            int[] origins,
            boolean byUnits,
            ItemWorkers workers) {
        List<Throwable> faults = replays.failures().stream()
                .filter(failure -> !(failure instanceof InputException))
                .toList();
        Calibration found = replays.results().isEmpty()
                ? new Calibration(1, faults.isEmpty() ? List.of(CalibrationMessage.OFF.with()) : List.of())
                : origins.length == 0
                        ? Calibration.none(CalibrationMessage.TOO_SHORT.with())
                        : find(replays.results(), history, origins[0], byUnits, workers);
        List<Message> messages = new ArrayList<>(found.messages());
        if (!faults.isEmpty()) {
            messages.add(CalibrationMessage.FAILED.with(
                    faults.size(),
                    faults.size() + replays.results().size(),
                    String.valueOf(faults.get(0).getMessage())));
        }
        return new Calibration(found.spread(), List.copyOf(messages));
    }

    private static Calibration find(
            List<CalibrationReplay> probes, SalesHistory history, int first, boolean byUnits, ItemWorkers workers) {
        Calibrator calibration = new Calibrator(probes, workers, history.length(), first);
        List<Tally> parts = calibration.replay(1);
        Tally before = sum(parts);
        if (before.demand() == 0 || before.expectedUnmet() == 0) {
            return Calibration.none(CalibrationMessage.TOO_FEW_SALES.with());
        }
        double items = Math.pow(before.forecast(), 2)
                / parts.stream()
                        .mapToDouble(part -> Math.pow(part.forecast(), 2))
                        .sum();
        double factor =
                Math.rint(100 * Math.exp(calibration.logFactor(gap(before)) * items / (items + HALF_TRUST_ITEMS)))
                        / 100;
        return new Calibration(
                factor,
                List.of(CalibrationMessage.DONE.with(
                        history.length() - first,
                        history.period(),
                        100 * (1 - before.unmet() / before.demand()),
                        byUnits ? "demand from stock" : "order cycles without running out",
                        100 * (1 - before.expectedUnmet() / before.forecast()),
                        factor,
                        Message.input("calibration"))));
    }

    /** The secant method in logarithms, with the slope kept plausible since a replay is a staircase. */
    private double logFactor(double firstGap) {
        double at = 0;
        double gap = firstGap;
        double slope = 1.5;
        for (int round = 1; Math.abs(gap) > CLOSE_ENOUGH; round++) {
            double next = Math.max(Math.log(LEAST_FACTOR), Math.min(Math.log(MOST_FACTOR), at + gap / slope));
            if (round == MOST_ROUNDS || Math.abs(next - at) < 0.02) {
                return next;
            }
            double nextGap = gap(sum(replay(Math.exp(next))));
            slope = Math.max(0.3, Math.min(3, (gap - nextGap) / (next - at)));
            at = next;
            gap = nextGap;
        }
        return at;
    }

    /** Returns the logarithm of the share that was short over the share expected. */
    private static double gap(Tally total) {
        return total.demand() > 0 && total.expectedUnmet() > 0
                ? Math.log(Math.max(0.05, total.unmet() / total.demand() / (total.expectedUnmet() / total.forecast())))
                : 0;
    }

    private List<Tally> replay(double factor) {
        return workers.attempt(probes.size(), i -> probes.get(i).replay(factor, recency))
                .results();
    }

    private static Tally sum(List<Tally> parts) {
        return parts.stream().reduce(Tally.NONE, Tally::plus);
    }
}
