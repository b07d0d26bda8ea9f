package dev.restock.planner.internal.plan;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.StandingDemand;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.policy.Attention;
import dev.restock.planner.internal.policy.PlanMessage;
import dev.restock.planner.internal.replay.InventoryReplay;
import dev.restock.planner.internal.replay.ReorderRule;
import dev.restock.planner.internal.solve.PolicyMessage;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.result.Allocation;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.StockValueCurves;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finished plan. It keeps what was learned, so that an item's details can be worked out when they are asked for. */
record CataloguePlan(
        FittedRun run, List<PlannedItem> items, @Nullable Allocation allocation, List<Message> allocationMessages)
        implements Plan {
    @Override
    public SalesHistory history() {
        return run.catalogue().history();
    }

    @Override
    public List<String> summary() {
        Map<String, Long> counts = items.stream()
                .map(item -> item.result().demand())
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(DemandUsed::model, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return List.of();
        }
        String models = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> String.format(Locale.ROOT, "%s %,d", entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", "));
        List<String> summary = new ArrayList<>(run.summary());
        summary.add((AbcClassification.byValue(items)
                        ? PlanMessage.MODELS_AND_ABC_BY_VALUE
                        : PlanMessage.MODELS_AND_ABC_BY_UNITS)
                .text(models));
        summary.addAll(Message.texts(Attention.summary(items), run.planner().inputNames()));
        List<PlannedItem> kept = IntStream.range(0, items.size())
                .filter(i -> items.get(i).result().policy() != null
                        && run.catalogue().item(i).fields().isSet(Fields.REORDER_POINT))
                .mapToObj(items::get)
                .toList();
        if (!kept.isEmpty()) {
            summary.add(PlanMessage.KEPT_REORDER_POINTS.text(
                    kept.size(),
                    kept.stream()
                            .filter(item -> item.attention().contains(PolicyMessage.MISSES_TARGET.attention()))
                            .count()));
        }
        summary.addAll(Message.texts(
                allocation == null ? AllocationEstimate.saving(run, items) : allocationMessages,
                run.planner().inputNames()));
        return List.copyOf(summary);
    }

    @Override
    public List<Policy> leadTimes(int index) {
        Policy policy = items.get(index).result().policy();
        ForecastedItem forecast = forecastOf(index);
        if (policy == null || forecast == null) {
            return List.of();
        }
        ItemParameters parameters = forecast.parameters();
        // An allocation keeps the lead time, so its policy has no rivals to be compared with.
        return allocation != null || parameters.supply().curve().breakpoints().size() == 1
                ? List.of(policy)
                : PolicyOptimizer.atEachLeadTime(run.planner().problem(forecast, parameters), policy.leadTimeDays());
    }

    @Override
    public List<Double> replayedStock(int index) {
        Policy policy = items.get(index).result().policy();
        ForecastedItem forecast = forecastOf(index);
        if (policy == null || forecast == null) {
            return List.of();
        }
        ReorderRule rule = ReorderRule.of(policy);
        StandingDemand demand = forecast.standing(1);
        InventoryReplay replay = new InventoryReplay(
                forecast.parameters(),
                rule,
                0.5,
                InventoryReplay.lumpShare(demand.mean(), demand.standardDeviation()),
                forecast.wholeUnits());
        List<Double> stock = new ArrayList<>();
        for (int t = 0; t < history().length(); t++) {
            replay.pass(forecast.item().history(), t, rule);
            stock.add(replay.net());
        }
        return List.copyOf(stock);
    }

    private @Nullable ForecastedItem forecastOf(int index) {
        return items.get(index).result().policy() == null
                ? null
                : run.planner().forecast(run.catalogue().item(index), 0, new ItemNotes());
    }

    @Override
    public ItemForecast forecast(int index, int periods) {
        return run.forecast(index, periods);
    }

    @Override
    public @Nullable StockValueCurves stockValueCurves() {
        return AllocationEstimate.curves(run, items);
    }

    @Override
    public List<ServicePoint> serviceCurve() {
        return ServiceCurve.of(run);
    }
}
