package dev.restock.planner.internal.backtest;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.frontier.ServiceFloors;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ParametersReader;
import dev.restock.planner.internal.plan.FittedRun;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.ForecastAccuracy;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Re-plans a catalogue through its last periods, each time from a history that ends before them. */
public final class Backtester {
    private static final int LEAST_KNOWN = 2;

    private Backtester() {}

    /** With a reorder point the fixed decisions are today's policy, to compare with; without one they bind the plan. */
    static Values withoutCurrentPolicy(Values values) {
        if (!values.isSet(Fields.REORDER_POINT)) {
            return values;
        }
        return values.without(Fields.REORDER_POINT, Fields.ORDER_QUANTITY, Fields.BACKORDER_DISCOUNT);
    }

    /** The textbook knows no catalogue target, so it gets that fill rate for each item. */
    private static ItemParameters forTextbook(@Nullable CatalogueGoal goal, ItemParameters own) {
        Double target = goal == null ? null : goal.fillRate();
        return target == null ? own : ServiceFloors.atLeast(own, target);
    }

    public static Backtest run(
            InstalledPlugins installed,
            PlanRequest request,
            int heldOutPeriods,
            int wantedSteps,
            ItemWorkers workers,
            UnaryOperator<String> inputNames) {
        ResolvedCatalogue whole = new ResolvedCatalogue(
                request.toBuilder().openOrders(null).givenForecast(List.of()).build());
        SalesHistory history = whole.history();
        Function<ItemKey, Values> fields = request.fields();
        int first = heldOutPeriods == 0 ? history.length() * 2 / 3 : history.length() - heldOutPeriods;
        int heldOut = history.length() - first;
        if (first < LEAST_KNOWN || heldOut < 1 || wantedSteps < 1) {
            throw new InputException(
                    "",
                    "",
                    "A backtest needs at least " + LEAST_KNOWN
                            + " periods to plan from, 1 to replay and 1 step; the history has " + history.length()
                            + " periods. Hold out fewer, or give a longer history.");
        }
        int steps = Math.min(wantedSteps, heldOut);
        double stepDays = history.period().days() * heldOut / steps;
        Values replanning = Values.builder().set(Fields.REPLAN_DAYS, stepDays).build();
        Function<ItemKey, Values> planned = key -> withoutCurrentPolicy(fields.apply(key))
                .without(Fields.ON_HAND, Fields.ON_ORDER)
                .over(replanning);
        Function<Values, ItemParameters> reader = values -> forTextbook(
                request.goal(),
                ParametersReader.read(
                        installed, values, ParametersReader.Purpose.PLAN, history.period(), new ItemNotes()));
        ReplayInMoney inMoney = new ReplayInMoney();
        Map<ItemKey, ItemBacktest> runs = new LinkedHashMap<>();
        history.items().forEach(item -> runs.put(item.key(), new ItemBacktest(item)));
        Set<String> defaults = new LinkedHashSet<>();
        long slow = 0;
        for (int step = 0; step < steps; step++) {
            int from = first + heldOut * step / steps;
            int to = first + heldOut * (step + 1) / steps;
            FittedRun fitted = FittedRun.of(
                    installed,
                    request.toBuilder()
                            .history(request.history().until(from))
                            .fields(planned)
                            .today(null)
                            .openOrders(null)
                            .givenForecast(List.of())
                            .build(),
                    workers.during((double) step / steps, (step + 1.0) / steps),
                    inputNames);
            List<PlannedItem> plan = fitted.plan().items();
            inMoney.price(plan, fitted.planner().fitted().terms());
            plan.forEach(item -> defaults.addAll(item.result().defaults()));
            slow = Math.max(slow, countSlowerThan(history.period().days() * heldOut / 2, plan));
            SeasonalMovingAverage average =
                    new SeasonalMovingAverage(fitted.catalogue().history());
            workers.quiet().map(plan.size(), i -> {
                ItemKey key = plan.get(i).result().key();
                // Links can add an item at a new place once a kit or an old code has sold there.
                ItemBacktest run = runs.get(key);
                if (run != null) {
                    run.run(plan.get(i), () -> fields.apply(key), reader, from, to);
                    run.score(fitted.planner(), () -> fitted.catalogue().item(i), average, from, to);
                }
                return key;
            });
        }
        List<Backtest.Item> items =
                runs.values().stream().map(run -> run.result(heldOut)).toList();
        List<Replay> totals = totals(items);
        double sold = runs.values().stream()
                .mapToDouble(run -> run.demandToPlan(first))
                .sum();
        ForecastAccuracy accuracy = runs.values().stream()
                .map(ItemBacktest::errors)
                .reduce(ForecastErrors.NONE, ForecastErrors::plus)
                .accuracy();
        List<String> summary = new ArrayList<>(Message.texts(whole.summary(), inputNames));
        summary.addAll(summary(history, first, steps, slow, sold, items, totals, defaults));
        summary.addAll(inMoney.summary(items));
        if (accuracy != null) {
            summary.add(ForecastErrors.describe(accuracy, history.period()));
        }
        return new Backtest(history, first, items, totals, List.copyOf(summary), accuracy);
    }

    private static long countSlowerThan(double days, List<PlannedItem> plan) {
        return plan.stream()
                .map(item -> item.result().policy())
                .filter(policy -> policy != null && policy.leadTimeDays() > days)
                .count();
    }

    private static List<Replay> totals(List<Backtest.Item> items) {
        Map<Strategy, List<Replay>> byStrategy = items.stream()
                .flatMap(item -> item.replays().stream())
                .collect(Collectors.groupingBy(
                        Replay::strategy, () -> new EnumMap<>(Strategy.class), Collectors.toList()));
        return byStrategy.entrySet().stream()
                .map(entry -> StrategyReplay.total(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<String> summary(
            SalesHistory history,
            int first,
            int steps,
            long slow,
            double sold,
            List<Backtest.Item> items,
            List<Replay> totals,
            Set<String> defaults) {
        List<String> summary = new ArrayList<>();
        summary.add(BacktestMessage.HELD_OUT.text(
                history.length() - first,
                history.length(),
                history.period(),
                history.labels().get(first),
                Phrases.count(steps, "time")));
        if (slow > 0) {
            summary.add(BacktestMessage.LONG_LEAD_TIMES.text(slow));
        }
        double unplanned = totals.isEmpty() ? 0 : 1 - totals.get(0).demand() / sold;
        if (unplanned > 0.001) {
            summary.add(BacktestMessage.SOLD_BEFORE_PLAN.text(100 * unplanned));
        }
        long current = items.stream()
                .filter(item -> item.replays().size() == Strategy.values().length)
                .count();
        if (current > 0
                && current
                        < items.stream()
                                .filter(item -> item.status() == Status.OK)
                                .count()) {
            summary.add(BacktestMessage.CURRENT_IN_PART.text(current));
        }
        if (!defaults.isEmpty()) {
            summary.add(BacktestMessage.DEFAULTS_USED.text(String.join(", ", defaults)));
        }
        return List.copyOf(summary);
    }
}
