package dev.restock.planner.internal.planning;

import dev.restock.api.InputException;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.allocation.AllocatedItems;
import dev.restock.planner.internal.allocation.frontier.Frontier;
import dev.restock.planner.internal.allocation.frontier.FrontierTerms;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.catalogue.classification.AbcClassification;
import dev.restock.planner.internal.forecast.sampling.CatalogueSample;
import dev.restock.planner.internal.model.StandingRule;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.ordering.line.ItemLabel;
import dev.restock.planner.internal.ordering.line.ItemNeed;
import dev.restock.planner.internal.ordering.line.StockedItem;
import dev.restock.planner.internal.ordering.purchasing.Decisions;
import dev.restock.planner.internal.ordering.purchasing.OrderBudget;
import dev.restock.planner.internal.ordering.purchasing.SharedLots;
import dev.restock.planner.internal.ordering.purchasing.SupplierOrder;
import dev.restock.planner.internal.planning.item.CatalogueFitter;
import dev.restock.planner.internal.planning.item.ItemPlanner;
import dev.restock.planner.internal.planning.item.KeptForecasts;
import dev.restock.planner.internal.planning.item.NetworkPlanner;
import dev.restock.planner.internal.planning.item.PeriodForecasts;
import dev.restock.planner.internal.support.ItemWorkers;
import dev.restock.planner.internal.support.Message;
import dev.restock.planner.order.Orders;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Forecast;
import dev.restock.planner.result.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request on one machine, after the stages that see the whole catalogue. From here on, each item goes its own way.
 *
 * @param allocated each item's part in the catalogue's goal
 * @param workers their progress is that of the work which is left
 */
public record PreparedCatalogue(
        ResolvedCatalogue catalogue,
        CatalogueSample sample,
        ItemPlanner planner,
        AllocatedItems allocated,
        ItemWorkers workers) {
    /** Roughly the share of the work that fitting takes, for the progress. */
    private static final double FITTING_SHARE = 0.25;
    /** The share of the rest that an allocation takes. */
    private static final double ALLOCATING_SHARE = 0.6;

    /** Returns the request with what a forecast needs and no user should have to give. */
    public static PlanRequest forForecast(PlanRequest request) {
        return request.toBuilder()
                .changeFields((key, fields) -> fields.over(CatalogueSample.USUAL_LEAD_TIME))
                .openOrders(null)
                .build();
    }

    /** Fits a request, whose later orders may be wanted for some days. */
    public static PreparedCatalogue fit(
            InstalledPlugins installed,
            PlanRequest request,
            int horizonDays,
            ItemWorkers workers,
            UnaryOperator<String> inputNames) {
        ResolvedCatalogue catalogue = new ResolvedCatalogue(request, List.of(), workers.quiet());
        KeptForecasts forecasts = KeptForecasts.of(catalogue, horizonDays);
        CatalogueFitter fit = CatalogueFitter.fit(
                new CatalogueFitter.Parts.Part(catalogue, installed, workers.quiet(), forecasts),
                request.goal(),
                installed,
                workers.quiet(),
                inputNames);
        return new PreparedCatalogue(
                catalogue,
                fit.sample(),
                new ItemPlanner(installed, fit.fitted(), forecasts, inputNames),
                AllocatedItems.NONE,
                workers.during(FITTING_SHARE, 1));
    }

    /** Shares out the catalogue's goal, if it has one, or throws {@link InputException} if that cannot be met. */
    public PreparedCatalogue allocate() {
        FrontierTerms terms = planner.fitted().terms();
        if (terms == null) {
            return this;
        }
        IntFunction<@Nullable Frontier> frontierOf = i -> planner.frontier(catalogue.item(i), terms);
        AllocatedItems shares = AllocatedItems.of(
                catalogue.size(), frontierOf, terms, workers.during(0, ALLOCATING_SHARE), planner.inputNames());
        return new PreparedCatalogue(catalogue, sample, planner, shares, workers.during(ALLOCATING_SHARE, 1));
    }

    /** Returns an item and those that it is planned with, as their orders see them. Those that are not to be stocked are left out. */
    public List<StockedItem> stocked(int index, int horizonDays) {
        List<Integer> network = catalogue.networkOf(index);
        if (network == null) {
            return Stream.ofNullable(planner.stocked(catalogue.item(index), allocated.rules(index), horizonDays))
                    .toList();
        }
        Map<ItemKey, StandingRule.Source> rules = network.stream()
                .collect(
                        Collectors.toMap(i -> catalogue.history().items().get(i).key(), allocated::rules));
        return NetworkPlanner.stocked(
                planner, catalogue.validItems(network), key -> Objects.requireNonNull(rules.get(key)), horizonDays);
    }

    public Plan plan() {
        return decide(false);
    }

    public Orders orders(int horizonDays) {
        return new CatalogueOrders(decide(true), horizonDays);
    }

    /** The standing rules and today's orders are made together, so that {@code order_now} has one answer. */
    private CataloguePlan decide(boolean forOrders) {
        List<ItemPlanner.Outcome> outcomes = planner.plan(catalogue, allocated::rules, forOrders, workers);
        List<ItemNeed> needs = SharedLots.settle(
                outcomes.stream().flatMap(outcome -> outcome.needs().stream()).toList());
        Double budget = catalogue.request().orderBudget();
        Decisions today = Decisions.of(
                needs,
                budget == null ? null : OrderBudget.limits(budget, Decisions.tranches(needs, workers.quiet())),
                workers.quiet());
        Map<ItemKey, List<SupplierOrder.Line>> lines = today.linesByItem();
        AbcClassification classes = AbcClassification.of(
                outcomes.stream().map(ItemPlanner.Outcome::planned).toList());
        return new CataloguePlan(
                this,
                Collections.unmodifiableList(workers.quiet()
                        .map(outcomes.size(), i -> outcomes.get(i).finished(classes, lines))),
                outcomes.stream()
                        .<@Nullable ItemLabel>map(ItemPlanner.Outcome::label)
                        .toList(),
                outcomes.stream()
                        .filter(ItemPlanner.Outcome::keepsReorderPoint)
                        .map(ItemPlanner.Outcome::planned)
                        .toList(),
                today);
    }

    public Forecast forecast(int periods) {
        return new Forecast(
                catalogue.history(),
                workers.map(catalogue.size(), i -> PeriodForecasts.of(planner, catalogue, i, periods)),
                summary(),
                warnings());
    }

    /** Returns the part of the {@link #summary} that needs attention. */
    List<String> warnings() {
        Stream<Message> doubts = planner.fitted().messages().stream()
                .filter(message -> !message.attention().isEmpty());
        return Message.texts(Stream.concat(catalogue.summary().stream(), doubts).toList(), planner.inputNames());
    }

    /** Returns sentences on the rows that match no item, and on what was learned. */
    List<String> summary() {
        List<String> summary = new ArrayList<>(Message.texts(catalogue.summary(), planner.inputNames()));
        summary.addAll(planner.fitted().summary(planner.inputNames()));
        return summary;
    }
}
