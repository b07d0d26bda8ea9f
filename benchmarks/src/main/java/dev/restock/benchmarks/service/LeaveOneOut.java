package dev.restock.benchmarks.service;

import dev.restock.benchmarks.service.HeldOutSales.DataSet;
import dev.restock.planner.Restock;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the forecast's main constants without one data set, and scores that set with them, for each set in turn. Each
 * constant is chosen alone, with the others as shipped. It needs the build of {@code benchmarks/leave-one-out}, in which
 * the constants can be set.
 */
public final class LeaveOneOut {
    /** A point of missed fill rate counts as much as this share of stock, which is about what one costs near 95%. */
    private static final double STOCK_A_POINT = 0.05;

    private static final String SMOOTHING = "dev.restock.smoothing.SmoothingConstants";
    private static final String PLANNER = "dev.restock.planner.internal.forecast.tuning.ForecastConstants";

    /** A constant, and the values to try besides the shipped one. */
    private record Constant(String owner, String name, List<Double> others) {}

    private static final List<Constant> CONSTANTS = List.of(
            new Constant(PLANNER, "DEAREST_WIDENING", List.of(0.7, 3.0)),
            new Constant(PLANNER, "WIDENING_TRUST", List.of(1.0)),
            new Constant(PLANNER, "INTERVALS_BETWEEN_ORIGINS", List.of(0.0)),
            new Constant(PLANNER, "OUTAGE_SURPRISE", List.of(1000.0)),
            new Constant(PLANNER, "LEAST_COMEBACK_CHANCE", List.of(0.05)),
            new Constant(PLANNER, "FULL_COMEBACK_CHANCE", List.of(1.0)),
            new Constant(SMOOTHING, "FREQUENCY_TRUST", List.of(0.0, 1.0)),
            new Constant(SMOOTHING, "ERROR_PACE", List.of(0.25)));

    private LeaveOneOut() {}

    /** Takes the data's folder. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        List<HeldOutSales> sets = new ArrayList<>();
        for (DataSet set : ServiceScores.SETS) {
            if (set.periods() == 0) {
                sets.add(HeldOutSales.read(Path.of(args[0]), set));
            }
        }
        List<PlanScore> shipped = scores(sets, Map.of());
        Map<Constant, Map<Double, List<PlanScore>>> tried = new LinkedHashMap<>();
        for (Constant constant : CONSTANTS) {

            for (double value : constant.others) {
                List<PlanScore> scores = scores(sets, Map.of(constant, value));
                tried.computeIfAbsent(constant, absent -> new LinkedHashMap<>()).put(value, scores);
                System.out.printf(
                        Locale.ROOT,
                        "%s = %s changes the mean loss by %+.4f%n",
                        constant.name,
                        value,
                        (loss(scores, -1) - loss(shipped, -1)) / sets.size());
            }
        }
        for (int left = 0; left < sets.size(); left++) {
            Map<Constant, Double> chosen = chosenWithout(left, shipped, tried);
            PlanScore score = scores(List.of(sets.get(left)), chosen).get(0);
            String changes = chosen.entrySet().stream()
                    .map(entry -> entry.getKey().name + " = " + entry.getValue())
                    .collect(Collectors.joining(", "));
            System.out.printf(
                    Locale.ROOT,
                    "%-9s shipped %.4f %.4f  left out %.4f %.4f  %s%n",
                    sets.get(left).set().name(),
                    shipped.get(left).delivered(),
                    shipped.get(left).stock(),
                    score.delivered(),
                    score.stock(),
                    changes);
        }
    }

    /** Returns the constants for which the other sets prefer another value than the shipped one. */
    private static Map<Constant, Double> chosenWithout(
            int left, List<PlanScore> shipped, Map<Constant, Map<Double, List<PlanScore>>> tried) {
        Map<Constant, Double> chosen = new LinkedHashMap<>();
        tried.forEach((constant, byValue) -> byValue.entrySet().stream()
                .filter(entry -> loss(entry.getValue(), left) < loss(shipped, left))
                .min(Comparator.comparingDouble(entry -> loss(entry.getValue(), left)))
                .ifPresent(best -> chosen.put(constant, best.getKey())));
        return chosen;
    }

    private static double loss(List<PlanScore> scores, int left) {
        return IntStream.range(0, scores.size())
                .filter(set -> set != left)
                .mapToObj(scores::get)
                .mapToDouble(score ->
                        Math.log(score.stock()) + STOCK_A_POINT * 100 * Math.abs(score.delivered() - PlanScore.TARGET))
                .sum();
    }

    private static List<PlanScore> scores(List<HeldOutSales> sets, Map<Constant, Double> values)
            throws ReflectiveOperationException {
        Map<Field, Double> before = new HashMap<>();
        for (Map.Entry<Constant, Double> entry : values.entrySet()) {
            Field field = Class.forName(entry.getKey().owner).getDeclaredField(entry.getKey().name);
            if (Modifier.isFinal(field.getModifiers())) {
                throw new IllegalStateException(
                        field.getName() + " is final. Start this with benchmarks/leave-one-out.");
            }
            field.setAccessible(true);
            before.put(field, field.getDouble(null));
            field.setDouble(null, entry.getValue());
        }
        Restock restock = Restock.load();
        List<PlanScore> scores =
                sets.stream().map(set -> PlanScore.of(set, restock, false)).toList();
        for (Map.Entry<Field, Double> entry : before.entrySet()) {
            entry.getKey().setDouble(null, entry.getValue());
        }
        return scores;
    }
}
