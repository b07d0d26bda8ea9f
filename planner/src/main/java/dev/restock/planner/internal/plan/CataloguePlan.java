package dev.restock.planner.internal.plan;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.fit.CatalogueSample;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ServiceTargets;
import dev.restock.planner.internal.policy.Attention;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.replay.InventoryReplay;
import dev.restock.planner.internal.replay.ReorderRule;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A finished plan. It keeps what was learned, so that an item's details can be worked out when they are asked for. */
final class CataloguePlan implements Plan {
    private static final List<Double> CURVE_TARGETS = List.of(0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995);

    private final SalesHistory history;
    private final List<PlannedItem> items;
    private final ItemPlanner planner;
    private final List<CatalogueSample.Member> sample;
    private final ItemWorkers workers;

    CataloguePlan(
            SalesHistory history,
            List<PlannedItem> items,
            ItemPlanner planner,
            List<CatalogueSample.Member> sample,
            ItemWorkers workers) {
        this.history = history;
        this.items = items;
        this.planner = planner;
        this.sample = sample;
        this.workers = workers;
    }

    @Override
    public SalesHistory history() {
        return history;
    }

    @Override
    public List<PlannedItem> items() {
        return items;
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
        List<String> summary = new ArrayList<>();
        planner.fitted().forecast().models().values().forEach(model -> summary.add(model.describe()));
        summary.addAll(Message.texts(planner.fitted().calibration().messages(), planner.inputNames()));
        summary.add(("Demand models: " + models + ". ABC classes follow "
                + (AbcClassification.byValue(items) ? "value." : "units, as not every item has a unit_cost.")));
        List<PlannedItem> kept = items.stream().filter(this::keepsReorderPoint).toList();
        if (!kept.isEmpty()) {
            summary.add(String.format(
                    Locale.ROOT,
                    "Kept the given reorder_point of %,d of the items, and %,d of those miss their target. Remove that field to have it planned.",
                    kept.size(),
                    kept.stream()
                            .filter(item -> item.attention().contains(Attention.MISSES_TARGET))
                            .count()));
        }
        return List.copyOf(summary);
    }

    private boolean keepsReorderPoint(PlannedItem item) {
        return item.result().policy() != null
                && planner.fields().apply(item.history().key()).isSet(Fields.REORDER_POINT);
    }

    @Override
    public List<Policy> leadTimes(int index) {
        Policy policy = items.get(index).result().policy();
        ForecastedItem subject =
                policy == null ? null : subject(items.get(index).history());
        if (policy == null || subject == null) {
            return List.of();
        }
        ItemParameters parameters = subject.parameters();
        return parameters.supply().curve().breakpoints().size() == 1
                ? List.of(policy)
                : PolicyOptimizer.atEachLeadTime(planner.item(subject, parameters), policy.leadTimeDays());
    }

    @Override
    public List<Double> replayedStock(int index) {
        PlannedItem item = items.get(index);
        Policy policy = item.result().policy();
        ForecastedItem subject = policy == null ? null : subject(item.history());
        if (policy == null || subject == null) {
            return List.of();
        }
        ReorderRule rule = ReorderRule.of(policy);
        InventoryReplay shelf = new InventoryReplay(
                subject.parameters(),
                rule,
                0.5,
                InventoryReplay.lumpShare(
                        subject.forecast().mean(), subject.forecast().spread(1)),
                subject.wholeUnits());
        List<Double> stock = new ArrayList<>();
        for (int t = 0; t < history.length(); t++) {
            shelf.pass(item.history(), t, rule);
            stock.add(shelf.net());
        }
        return List.copyOf(stock);
    }

    private @Nullable ForecastedItem subject(ItemHistory item) {
        return planner.subject(item, planner.fields().apply(item.key()), new ItemNotes());
    }

    /** One item's part in each point of the curve. */
    private record Part(double demand, double served, double stock) {}

    @Override
    public List<ServicePoint> serviceCurve() {
        List<List<Part>> parts =
                workers.attempt(sample.size(), i -> parts(sample.get(i))).results();
        List<ServicePoint> curve = new ArrayList<>();
        for (int point = 0; point < CURVE_TARGETS.size() && !parts.isEmpty(); point++) {
            Part sum = new Part(0, 0, 0);
            for (List<Part> ofItem : parts) {
                Part part = ofItem.get(point);
                sum = new Part(sum.demand + part.demand, sum.served + part.served, sum.stock + part.stock);
            }
            curve.add(new ServicePoint(CURVE_TARGETS.get(point), sum.served / sum.demand, sum.stock));
        }
        return List.copyOf(curve);
    }

    /** Keeps the item's lot and lead time, and moves only its reorder point. */
    private @Nullable List<Part> parts(CatalogueSample.Member member) {
        ForecastedItem subject = subject(member.history());
        if (subject == null || subject.forecast().dormant()) {
            return null;
        }
        ItemParameters parameters = subject.parameters();
        Policy own = PolicyOptimizer.decide(planner.item(subject, parameters));
        List<Part> parts = new ArrayList<>();
        for (double target : CURVE_TARGETS) {
            InventoryProblem item = planner.item(
                    subject,
                    parameters.plain(
                            own.orderQuantity(),
                            own.leadTimeDays(),
                            parameters.supply().reviewDays(),
                            new ServiceTargets(1, target)));
            Policy policy = PolicyOptimizer.decide(item);
            double demand = member.weight() * item.demand().mean();
            parts.add(new Part(demand, demand * policy.expectedFillRate(), member.weight() * policy.averageStock()));
        }
        return parts;
    }
}
