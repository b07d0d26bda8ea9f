package dev.restock.planner.internal.planning.backtest;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.allocation.frontier.FrontierTerms;
import dev.restock.planner.internal.allocation.frontier.ServiceFloors;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.ordering.supply.Suppliers;
import dev.restock.planner.internal.planning.PreparedCatalogue;
import dev.restock.planner.internal.planning.item.CatalogueFitter;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.internal.support.Phrases;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.ForecastAccuracy;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Replay;
import dev.restock.planner.result.Replay.Strategy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Re-plans a catalogue through its last periods, each time from a history that ends before them. */
public final class Backtester {
    private static final int LEAST_KNOWN = 2;

    /** Roughly the share of the work that the standing rules take beside a replay of orders. */
    private static final double RULES_SHARE = 0.2;

    private Backtester() {}

    /** With a reorder point the fixed decisions are today's policy, to compare with; without one they bind the plan. */
    private static Values withoutCurrentPolicy(Values values) {
        return !values.isSet(Fields.REORDER_POINT)
                ? values
                : values.without(Fields.REORDER_POINT, Fields.ORDER_QUANTITY, Fields.BACKORDER_DISCOUNT);
    }

    public static Backtest run(
            InstalledPlugins installed,
            PlanRequest request,
            int heldOutPeriods,
            int wantedSteps,
            boolean withOrders,
            ItemWorkers allWorkers,
            UnaryOperator<String> inputNames) {
        ItemWorkers workers = withOrders ? allWorkers.during(0, RULES_SHARE) : allWorkers;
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
        PlanRequest unstocked = whole.request().toBuilder()
                .changeFields((key, values) -> withoutCurrentPolicy(values).without(Fields.ON_HAND, Fields.ON_ORDER))
                .stock(null)
                .today(null)
                .build();
        Suppliers suppliers =
                Suppliers.statedIn(history.items().stream().flatMap(item -> whole.soundSources(item.key())));
        // The textbook knows no catalogue target, so it gets that fill rate for each item.
        CatalogueGoal goal = request.goal();
        Double target = goal == null ? null : goal.fillRate();
        Function<Values, ItemParameters> reader = CatalogueFitter.reader(installed, suppliers, history.period())
                .andThen(own -> target == null ? own : ServiceFloors.atLeast(own, target));
        Map<ItemKey, Double> unitValues = new HashMap<>();
        Map<ItemKey, ItemBacktest> runs = new LinkedHashMap<>();
        history.items().forEach(item -> runs.put(item.key(), new ItemBacktest(item)));
        Set<String> defaults = new LinkedHashSet<>();
        long slow = 0;
        FrontierTerms terms = null;
        for (int step = 0; step < steps; step++) {
            int from = first + heldOut * step / steps;
            int to = first + heldOut * (step + 1) / steps;
            PlanRequest then = unstocked.toBuilder()
                    .history(request.history().until(from))
                    .changeFields((key, values) -> values.over(replanning))
                    .build();
            ItemWorkers ofStep = workers.during((double) step / steps, (step + 1.0) / steps);
            PreparedCatalogue fitted = PreparedCatalogue.fit(installed, then, 0, ofStep, inputNames)
                    .allocate();
            List<PlannedItem> plan = fitted.plan().items();
            terms = fitted.planner().fitted().terms();
            long slowNow = 0;
            for (PlannedItem item : plan) {
                Policy policy = item.result().policy();
                defaults.addAll(item.result().defaults());
                slowNow += policy != null
                                && policy.leadTimeDays() > history.period().days() * heldOut / 2
                        ? 1
                        : 0;
                if (policy != null && terms != null) {
                    unitValues.put(item.result().key(), terms.valueOf(item.unitCost()));
                }
            }
            slow = Math.max(slow, slowNow);
            SeasonalMovingAverage average =
                    new SeasonalMovingAverage(fitted.catalogue().history());
            workers.quiet().map(plan.size(), i -> {
                ItemKey key = plan.get(i).result().key();
                // Links can add an item at a new place once a kit or an old code has sold there.
                ItemBacktest run = runs.get(key);
                Supplier<ItemParameters> parameters = () -> reader.apply(
                        fitted.planner().sourced(fitted.catalogue().item(i)).fields());
                if (run != null && whole.ships(key)) {
                    run.supply(plan.get(i), parameters, from);
                } else if (run != null) {
                    run.run(plan.get(i), () -> fields.apply(key), parameters, from, to);
                    run.score(fitted.planner(), () -> fitted.catalogue().item(i), average, from, to);
                }
                return key;
            });
        }
        int periodsAFit = 0;
        if (withOrders) {
            Map<ItemKey, ReplayedOrders> replayed = runs.values().stream()
                    .map(run -> run.orders)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toMap(item -> item.history.key(), item -> item));
            periodsAFit = new OrderReplay(installed, unstocked, replayed, allWorkers.during(RULES_SHARE, 1))
                    .run(history, first);
        }
        List<Backtest.Item> items = runs.values().stream()
                .map(run -> run.result(heldOut, withOrders))
                .toList();
        List<Replay> totals = StrategyReplay.totals(items, key -> 1);
        double sold = runs.values().stream()
                .mapToDouble(run -> run.demandToPlan(first))
                .sum();
        ForecastAccuracy accuracy = runs.values().stream()
                .map(run -> run.errors)
                .reduce(ForecastErrors.NONE, ForecastErrors::plus)
                .accuracy();
        List<Message> summary = new ArrayList<>(whole.summary());
        summary.add(Message.of(
                "Held out the last %d of %d %ss, from %s, and planned %s, each from the periods before.",
                heldOut,
                history.length(),
                history.period(),
                history.labels().get(first),
                Phrases.count(steps, "time")));
        summary.addAll(caveats(slow, totals.isEmpty() ? 0 : 1 - totals.get(0).demand() / sold, items, defaults));
        if (withOrders) {
            summary.add(Message.of(
                    "The strategy orders was decided at each review, from a forecast made anew every %s. It alone follows the suppliers' terms, loses stock that spoils, and loses a sale unless a field says that customers wait.",
                    periodsAFit == 1 ? history.period() : periodsAFit + " " + history.period() + "s"));
        }
        if (runs.keySet().stream().anyMatch(whole::ships)) {
            summary.add(
                    Message.of(
                            "The rules are replayed as if a warehouse were never short, and without its stock. Only the strategy orders replays the network."));
        }
        // A catalogue's goal is judged at the items' prices.
        for (Replay inMoney : StrategyReplay.totals(items, key -> unitValues.getOrDefault(key, 0.0))) {
            if (inMoney.deliveredFillRate() != null) {
                summary.add(Message.of(
                        "In money, %s held stock worth %,.0f on average, and delivered %.1f%% by value.",
                        inMoney.strategy(), inMoney.averageStock(), 100 * inMoney.deliveredFillRate()));
            }
        }
        if (accuracy != null) {
            summary.add(ForecastErrors.describe(accuracy, history.period()));
        }
        summary.addAll(besidePlainRule(runs.values(), terms, workers.quiet()));
        return new Backtest(history, first, items, totals, Message.texts(summary, inputNames), accuracy);
    }

    /** Under a catalogue's goal, stock and service count as the goal counts them. */
    private static List<Message> besidePlainRule(
            Collection<ItemBacktest> runs, @Nullable FrontierTerms terms, ItemWorkers workers) {
        List<ItemBacktest> compared =
                runs.stream().filter(ItemBacktest::hasPlainRule).toList();
        boolean inMoney = terms != null || compared.stream().allMatch(run -> run.price > 0);
        List<PlainComparison.Item> items = compared.stream()
                .map(run -> terms == null
                        ? run.besidePlainRule(1, inMoney ? run.price : 1)
                        : run.besidePlainRule(terms.weightOf(terms.valueOf(run.price)), terms.valueOf(run.price)))
                .toList();
        return PlainComparison.describe(items, inMoney, terms != null, workers);
    }

    private static List<Message> caveats(long slow, double unplanned, List<Backtest.Item> items, Set<String> defaults) {
        List<Message> summary = new ArrayList<>();
        if (slow > 0) {
            summary.add(Message.of(
                    "For %,d of the items the lead time is over half of that, so the replay mostly tests their opening stock. Hold out more, or give a longer history.",
                    slow));
        }

        if (unplanned > 0.001) {
            summary.add(Message.of(
                    "%.1f%% of the held-out units were sold before their item had a plan, and are not counted.",
                    100 * unplanned));
        }
        long current = items.stream()
                .filter(item -> item.replays().stream().anyMatch(replay -> replay.strategy() == Strategy.CURRENT))
                .count();
        long replayed =
                items.stream().filter(item -> item.status() == Status.OK).count();
        if (current > 0 && current < replayed) {
            summary.add(Message.of(
                    "The current policy's total covers only the %d items that have a reorder_point.", current));
        }
        if (!defaults.isEmpty()) {
            summary.add(Message.of("Defaults used: %s.", String.join(", ", defaults)));
        }
        return summary;
    }
}
