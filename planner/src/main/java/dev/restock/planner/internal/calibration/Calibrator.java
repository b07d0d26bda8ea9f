package dev.restock.planner.internal.calibration;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.fields.Switch;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.catalogue.PlanningCalendar;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.sampling.CatalogueSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds, for each class of items, the factor on the forecasts' spread at which the replay delivers what it promises. */
public final class Calibrator {
    private final RollingOrigins origins;
    private final ItemWorkers workers;
    private final List<Throwable> faults;

    private Calibrator(RollingOrigins origins, ItemWorkers workers) {
        this.origins = origins;
        this.workers = workers;
        this.faults = new ArrayList<>(origins.faults());
    }

    /**
     * Calibrates, unless no item of the sample asks for it.
     *
     * @param refine may replay the same origins further
     */
    public static Calibration calibrate(
            InstalledPlugins installed,
            PlanningCalendar calendar,
            CatalogueSample sample,
            ItemWorkers workers,
            BiFunction<RollingOrigins, Calibration, Calibration> refine) {
        if (sample.members().stream()
                .noneMatch(member -> member.parameters().method() == Method.OPERATIONAL
                        && member.item().fields().get(Fields.CALIBRATION) == Switch.ON)) {
            return Calibration.none(List.of(CalibrationMessage.OFF.with()));
        }
        RollingOrigins origins = RollingOrigins.of(installed, calendar, sample, workers);
        return origins.periods() == 0
                ? Calibration.none(List.of(CalibrationMessage.TOO_SHORT.with()))
                : refine.apply(origins, new Calibrator(origins, workers).search(calendar.period()));
    }

    private Calibration search(Period period) {
        List<List<ServiceTotals>> first = replay(new double[Calibration.CLASSES]);
        ServiceTotals before = sum(first.stream().flatMap(List::stream).toList());
        if (!before.isTelling()) {
            return Calibration.none(withFaults(CalibrationMessage.TOO_FEW_SALES.with()));
        }
        double[] logFactors = new double[Calibration.CLASSES];
        for (int round = 0; round < 3; round++) {
            List<List<ServiceTotals>> parts = round == 0 ? first : replay(logFactors);
            for (int c = 0; c < logFactors.length; c++) {
                logFactors[c] = Math.max(
                        Math.log(CalibrationConstants.LEAST_FACTOR),
                        Math.min(
                                Math.log(CalibrationConstants.MOST_FACTOR),
                                logFactors[c] + sum(parts.get(c)).logGap() / 1.5));
            }
        }
        List<Double> factors = IntStream.range(0, logFactors.length)
                .mapToObj(c -> Math.rint(100
                                * Math.exp(logFactors[c]
                                        * items(first.get(c))
                                        / (items(first.get(c)) + CalibrationConstants.HALF_TRUST_ITEMS)))
                        / 100)
                .toList();
        String byClass = IntStream.range(0, factors.size())
                .mapToObj(c -> String.format(Locale.ROOT, "%.2f for %s", factors.get(c), Calibration.PATTERNS.get(c)))
                .collect(Collectors.joining(", "));
        return new Calibration(
                factors,
                withFaults(CalibrationMessage.DONE.with(
                        origins.periods(),
                        period.toString(),
                        100 * before.delivered(),
                        origins.byUnits() ? "demand from stock" : "order cycles without running out",
                        100 * before.promised(),
                        byClass,
                        Message.input("calibration"))));
    }

    private List<Message> withFaults(Message finding) {
        return faults.isEmpty()
                ? List.of(finding)
                : List.of(
                        finding,
                        CalibrationMessage.FAILED.with(
                                faults.size(), String.valueOf(faults.get(0).getMessage())));
    }

    /** Kish's effective sample size: how many equal items these are worth. */
    private static double items(List<ServiceTotals> parts) {
        double squares = parts.stream()
                .mapToDouble(part -> part.forecast() * part.forecast())
                .sum();
        return squares > 0 ? Math.pow(sum(parts).forecast(), 2) / squares : 0;
    }

    /** Returns, for each class, each item's service while it was in that class. */
    private List<List<ServiceTotals>> replay(double[] logFactors) {
        ItemWorkers.Attempts<ServiceTotals[]> attempts = workers.attempt(
                origins.replays().size(), i -> byClass(origins.replays().get(i), logFactors));
        if (faults.size() == origins.faults().size()) {
            faults.addAll(attempts.failures());
        }
        return IntStream.range(0, Calibration.CLASSES)
                .mapToObj(c -> attempts.results().stream().map(item -> item[c]).toList())
                .toList();
    }

    private static ServiceTotals[] byClass(CalibrationReplay item, double[] logFactors) {
        ServiceTotals[] totals = new ServiceTotals[Calibration.CLASSES];
        Arrays.fill(totals, ServiceTotals.NONE);
        List<ServiceTotals> steps = item.replay(step -> item.promise(step, Math.exp(logFactors[step.itemClass()])));
        for (int i = 0; i < steps.size(); i++) {
            int itemClass = item.steps().get(i).itemClass();
            totals[itemClass] = totals[itemClass].plus(steps.get(i));
        }
        return totals;
    }

    private static ServiceTotals sum(List<ServiceTotals> parts) {
        return parts.stream().reduce(ServiceTotals.NONE, ServiceTotals::plus);
    }
}
