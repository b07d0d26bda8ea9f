package dev.restock.planner.internal.planning;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.classification.AbcClassification;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.StandingDemand;
import dev.restock.planner.internal.model.PolicyOptimizer;
import dev.restock.planner.internal.model.ResultBuilder;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.stock.InventoryReplay;
import dev.restock.planner.internal.model.stock.ReorderRule;
import dev.restock.planner.internal.model.stock.SalesWithinPeriod;
import dev.restock.planner.internal.model.stock.StockState;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.network.NetworkReview;
import dev.restock.planner.internal.ordering.purchasing.Decisions;
import dev.restock.planner.internal.ordering.supply.LearnedDeliveries;
import dev.restock.planner.internal.planning.item.Attention;
import dev.restock.planner.internal.planning.item.PeriodForecasts;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.result.Allocation;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.StockValueCurves;
import dev.restock.planner.result.SupplierPerformance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished plan. It keeps what was learned, so that an item's details can be worked out when they are asked for. */
record CataloguePlan(
        PreparedCatalogue run,
        List<PlannedItem> items,
        List<@Nullable ItemLabel> labels,
        List<PlannedItem> withGivenPoint,
        Decisions today)
        implements Plan {
    /** An item as its orders see it, in today's review of its network. */
    record Reviewed(StockedItem item, NetworkReview review) {
        StockState state() {
            return review.stateOf(item.key());
        }
    }

    /** Returns null for an item without a policy or a stock figure. */
    @Nullable
    Reviewed reviewed(int index, int horizonDays) {
        List<StockedItem> all = isCounted(index) ? run.stocked(index, horizonDays) : List.of();
        return all.stream()
                .filter(item -> item.key().equals(items.get(index).result().key()))
                .findFirst()
                .map(item -> new Reviewed(item, NetworkReview.today(all, false)))
                .orElse(null);
    }

    /** Returns an item's label, or throws {@link InputException} if it has failed. */
    ItemLabel labelOf(int index) {
        ItemLabel label = labels.get(index);
        if (label == null) {
            throw new InputException(
                    "item " + items.get(index).result().key(),
                    "",
                    String.join(" ", items.get(index).result().notes()));
        }
        return label;
    }

    @Override
    public @Nullable Allocation allocation() {
        return run.allocated().result();
    }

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
        summary.add("Demand models: " + models + ". ABC classes follow "
                + (AbcClassification.byValue(items) ? "value." : "units, as not every item has a unit_cost."));
        List<Message> messages = new ArrayList<>(Attention.summary(items));
        messages.addAll(keptReorderPoints());
        messages.addAll(
                allocation() == null
                        ? AllocationEstimate.saving(run, items)
                        : run.allocated().messages());
        summary.addAll(Message.texts(messages, run.planner().inputNames()));
        return List.copyOf(summary);
    }

    @Override
    public List<String> warnings() {
        List<Message> own = new ArrayList<>(Attention.summary(items));
        own.removeIf(message -> message.attention().isEmpty());
        own.addAll(keptReorderPoints());
        own.addAll(run.allocated().messages());
        return Stream.concat(
                        run.warnings().stream(),
                        Message.texts(own, run.planner().inputNames()).stream())
                .toList();
    }

    private List<Message> keptReorderPoints() {
        long missing = withGivenPoint.stream()
                .filter(item -> item.attention().contains(ResultBuilder.MISSES_TARGET))
                .count();
        return withGivenPoint.isEmpty()
                ? List.of()
                : List.of(Message.of(
                        "Kept the given reorder_point of %,d of the items, and %,d of those miss their target. Remove that field to have it planned.",
                        withGivenPoint.size(), missing));
    }

    @Override
    public List<Policy> leadTimes(int index) {
        ForecastedItem forecast = forecastOf(index);
        if (forecast == null) {
            return List.of();
        }
        Policy policy = items.get(index).result().policyOrThrow();
        ItemParameters parameters = forecast.parameters();
        // An allocation keeps the lead time, so its policy has no rivals to be compared with.
        return allocation() != null || parameters.supply().curve().breakpoints().size() == 1
                ? List.of(policy)
                : PolicyOptimizer.atEachLeadTime(run.planner().problem(forecast, parameters), policy.leadTimeDays());
    }

    @Override
    public List<Double> replayedStock(int index) {
        ForecastedItem forecast = forecastOf(index);
        if (forecast == null) {
            return List.of();
        }
        Policy policy = items.get(index).result().policyOrThrow();
        ReorderRule rule = ReorderRule.of(policy);
        StandingDemand demand = forecast.standing(1);
        InventoryReplay replay = new InventoryReplay(
                forecast.parameters(),
                rule,
                0.5,
                SalesWithinPeriod.of(demand.mean(), demand.standardDeviation(), forecast.wholeUnits()));
        List<Double> stock = new ArrayList<>();
        for (int t = 0; t < history().length(); t++) {
            replay.pass(forecast.item().history(), t, rule);
            stock.add(replay.net());
        }
        return List.copyOf(stock);
    }

    /** Returns whether an item has a policy and a stock figure. */
    boolean isCounted(int index) {
        return items.get(index).result().orderNow() != null;
    }

    private @Nullable ForecastedItem forecastOf(int index) {
        // A source's rule rests on more than its own forecast.
        return items.get(index).result().policy() == null
                        || run.catalogue().ships(items.get(index).result().key())
                ? null
                : run.planner().forecast(run.catalogue().item(index), 0, new ItemNotes());
    }

    @Override
    public ItemForecast forecast(int index, int periods) {
        return PeriodForecasts.of(run.planner(), run.catalogue(), index, periods);
    }

    @Override
    public @Nullable StockValueCurves stockValueCurves() {
        return AllocationEstimate.curves(run, items);
    }

    @Override
    public List<SupplierPerformance> suppliers() {
        LearnedDeliveries learned = run.planner().fitted().deliveries();
        return learned.suppliers().isEmpty()
                ? List.of()
                : learned.performance(run.workers().quiet().attempt(items.size(), this::latenessOf).results().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::sum)));
    }

    /** Returns an item's supplier, and the value of the stock that its rule holds beyond what the stated lead time needs. */
    private Map.@Nullable Entry<String, Double> latenessOf(int index) {
        ForecastedItem learned = forecastOf(index);
        if (learned == null
                || learned.parameters().priceOf(0) == 0
                || labelOf(index).isTransfer()) {
            return null;
        }
        CatalogueItem item = learned.item();
        Values stated = item.supply()
                .source()
                .fields()
                .with(Fields.DEFECT_RATE, item.fields().get(Fields.DEFECT_RATE));
        ToDoubleFunction<ForecastedItem> value = forecast -> {
            Policy policy = PolicyOptimizer.decide(run.planner().problem(forecast, forecast.parameters()));
            return policy.averageStock() * forecast.parameters().priceOf(policy.orderQuantity());
        };
        return Map.entry(
                labelOf(index).terms().identity(),
                value.applyAsDouble(learned)
                        - value.applyAsDouble(
                                learned.boughtAs(item, run.planner().parameters(stated, new ItemNotes()))));
    }

    @Override
    public List<ServicePoint> serviceCurve() {
        return ServiceCurve.of(run);
    }
}
