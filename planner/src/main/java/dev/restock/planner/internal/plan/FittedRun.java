package dev.restock.planner.internal.plan;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.allocation.AllocatedItems;
import dev.restock.planner.internal.allocation.AllocationMessage;
import dev.restock.planner.internal.allocation.CatalogueAllocation;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.policy.ItemOutcome;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.policy.PeriodForecasts;
import dev.restock.planner.internal.purchasing.SupplierCycles;
import dev.restock.planner.internal.purchasing.TodaysOrders;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.internal.sampling.PriceSample;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.Orders;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Forecast;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A request after the stages that see the whole catalogue. From here on, each item goes its own way.
 *
 * @param workers their progress is that of the work which is left
 */
public record FittedRun(ResolvedCatalogue catalogue, CatalogueSample sample, ItemPlanner planner, ItemWorkers workers) {
    /** Roughly the share of the work that fitting takes, for the progress. */
    private static final double FITTING_SHARE = 0.25;

    /** The share of the rest that an allocation takes. */
    private static final double ALLOCATING_SHARE = 0.6;

    /** A forecast is tuned to the lead time, but too slightly to refuse an item that has none. */
    private static final double FORECAST_LEAD_TIME_DAYS = 14;

    /** Returns the request with what a forecast needs and no user should have to give. */
    public static PlanRequest forForecast(PlanRequest request) {
        Values usual = Values.builder()
                .set(Fields.LEAD_TIME_DAYS, FORECAST_LEAD_TIME_DAYS)
                .build();
        return request.toBuilder()
                .fields(key -> request.fields().apply(key).over(usual))
                .openOrders(null)
                .build();
    }

    public static FittedRun of(
            InstalledPlugins installed, PlanRequest request, ItemWorkers workers, UnaryOperator<String> inputNames) {
        ResolvedCatalogue catalogue = SupplierCycles.addedTo(new ResolvedCatalogue(request), workers.quiet());
        CatalogueSample sample = CatalogueSample.draw(installed, catalogue, workers.quiet());
        CatalogueGoal goal = request.goal();
        FrontierTerms terms = goal == null
                ? null
                : termsOf(
                        goal,
                        sample,
                        catalogue.size(),
                        () -> PriceSample.draw(installed, catalogue, workers.quiet())
                                .parameters(installed, catalogue.calendar().period()),
                        inputNames);
        FittedCatalogue fitted = FittedCatalogue.fit(installed, catalogue.calendar(), sample, terms, workers.quiet());
        return new FittedRun(
                catalogue, sample, new ItemPlanner(installed, fitted, inputNames), workers.during(FITTING_SHARE, 1));
    }

    /**
     * Returns the terms of a goal for {@code size} items; null where no item is sound, so that each reports its own fault.
     *
     * @param priceSample gives the parameters of a {@link PriceSample}
     */
    public static @Nullable FrontierTerms termsOf(
            CatalogueGoal goal,
            CatalogueSample sample,
            long size,
            Supplier<List<ItemParameters>> priceSample,
            UnaryOperator<String> inputNames) {
        List<ItemParameters> items =
                sample.parameters().stream().anyMatch(PriceSample::isPriced) ? sample.parameters() : priceSample.get();
        FrontierTerms terms = FrontierTerms.of(goal, items, size, FrontierTerms.FORECAST_SHORT_SHARE);
        if (terms == null && !items.isEmpty()) {
            throw CatalogueAllocation.refusal(goal, AllocationMessage.NO_PRICES.with(), inputNames);
        }
        return terms;
    }

    /** Returns each item's part in the catalogue's goal, or throws {@link InputException} if that cannot be met. */
    private AllocatedItems allocate(ItemWorkers on) {
        FrontierTerms terms = planner.fitted().terms();
        return terms == null
                ? AllocatedItems.NONE
                : AllocatedItems.of(
                        catalogue.size(),
                        i -> planner.frontier(catalogue.item(i), terms),
                        terms,
                        on,
                        planner.inputNames());
    }

    public Plan plan() {
        return decide().plan;
    }

    public Orders orders(int horizonDays) {
        PlanAndOrders decided = decide();
        List<PlannedItem> items = decided.plan.items();
        return new CatalogueOrders(
                this,
                decided.plan,
                decided.today,
                i -> items.get(i).result().orderNow() == null
                        ? null
                        : planner.stocked(catalogue.item(i), decided.allocated.rules(i), horizonDays),
                horizonDays);
    }

    /** The standing rules and today's orders. They are made together, so that {@code order_now} has one answer. */
    private record PlanAndOrders(Plan plan, TodaysOrders today, AllocatedItems allocated) {}

    private PlanAndOrders decide() {
        Double budget = catalogue.request().orderBudget();
        double share = planner.fitted().terms() == null ? 0 : ALLOCATING_SHARE;
        AllocatedItems allocated = allocate(workers.during(0, share));
        List<ItemOutcome> outcomes = outcomes(catalogue, planner, allocated, workers.during(share, 1));
        TodaysOrders today = TodaysOrders.of(
                outcomes.stream().map(ItemOutcome::need).filter(Objects::nonNull), budget, workers.quiet());
        Map<ItemKey, OrderLine> lines = today.linesByItem();
        List<PlannedItem> items = outcomes.stream()
                .map(outcome ->
                        outcome.ordering(lines.get(outcome.planned().result().key())))
                .toList();
        return new PlanAndOrders(
                new CataloguePlan(this, AbcClassification.withAbc(items), allocated.result(), allocated.messages()),
                today,
                allocated);
    }

    /** Plans each item of a catalogue, or of a part of one. */
    public static List<ItemOutcome> outcomes(
            ResolvedCatalogue catalogue, ItemPlanner planner, AllocatedItems allocated, ItemWorkers workers) {
        boolean budgeted = catalogue.request().orderBudget() != null;
        return workers.map(
                catalogue.size(),
                i -> planner.plan(
                        catalogue.history().items().get(i), () -> catalogue.item(i), allocated.rules(i), budgeted));
    }

    public Forecast forecast(int periods) {
        return new Forecast(catalogue.history(), workers.map(catalogue.size(), i -> forecast(i, periods)), summary());
    }

    /** Returns sentences on the rows that match no item, and on what was learned. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(Message.texts(catalogue.summary(), planner.inputNames()));
        summary.addAll(planner.fitted().summary(planner.inputNames()));
        return summary;
    }

    ItemForecast forecast(int index, int periods) {
        return PeriodForecasts.of(
                planner, catalogue.history().items().get(index).key(), () -> catalogue.item(index), periods);
    }
}
