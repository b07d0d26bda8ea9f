package dev.restock.planner.internal.policy;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.classification.SyntetosBoylan;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.ItemForecaster;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ParametersReader;
import dev.restock.planner.internal.problem.DemandReader;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.internal.solve.Results;
import dev.restock.planner.internal.solve.RuleSource;
import dev.restock.planner.internal.solve.StandingRule;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans any one item: a pure function of the item and the fitted catalogue. */
public record ItemPlanner(InstalledPlugins installed, FittedCatalogue fitted, UnaryOperator<String> inputNames) {
    public ItemParameters parameters(Values values, ItemNotes notes) {
        return ParametersReader.read(
                installed, values, ParametersReader.Job.PLAN, fitted.calendar().period(), notes);
    }

    /**
     * Returns the item's forecast; or null, with the reason in the notes, for one that is not to be stocked.
     *
     * @param leastDays how far after today to forecast by period, if that is further than its plan needs
     * @throws InputException if its fields are wrong
     */
    public @Nullable ForecastedItem forecast(CatalogueItem item, double leastDays, ItemNotes notes) {
        item.notes().forEach(notes::note);
        if (item.notBought() != null) {
            notes.note(item.notBought());
            return null;
        }
        ItemParameters parameters = parameters(item.fields(), notes);
        ForecastedItem forecast = new ItemForecaster(installed, fitted.forecast())
                .forecast(
                        withEditsOnly(item.withBorrowedSales(fitted.calendar(), notes), parameters),
                        parameters,
                        leastDays,
                        null,
                        notes);
        if (forecast == null) {
            notes.note((DemandReader.givenMean(parameters) != null
                            ? PlanMessage.DEMAND_GIVEN_AS_ZERO
                            : item.history().known().length == 0 ? PlanMessage.NO_SALES : PlanMessage.NO_DEMAND)
                    .with());
        } else if (forecast.obsolescence().obsolete() && parameters.reorderPoint() == null) {
            notes.note(PlanMessage.OBSOLETE.with(
                    forecast.obsolescence().idlePeriods(), parameters.period().toString()));
            return null;
        }
        return forecast;
    }

    private CatalogueItem withEditsOnly(CatalogueItem item, ItemParameters parameters) {
        List<CatalogueItem.GivenDemand> given = item.givenForecast();
        if (given.isEmpty()) {
            return item;
        }
        double days =
                (given.get(given.size() - 1).period() + 2) * parameters.period().days();
        ForecastedItem own = new ItemForecaster(installed, fitted.forecast())
                .forecast(item.withGivenForecast(List.of()), parameters, days, null, new ItemNotes());
        return item.withGivenForecast(ForecastEdits.of(given, own == null ? null : own.coming(factor(own))));
    }

    /** Returns what calibration multiplies the spread of the item's demand by. */
    public double factor(ForecastedItem forecast) {
        return fitted.calibration().factorOf(forecast);
    }

    /** Returns the calibrated problem of the item's standing rule, on some parameters. */
    public InventoryProblem problem(ForecastedItem forecast, ItemParameters parameters) {
        return forecast.problem(parameters, factor(forecast));
    }

    /**
     * Returns what the item can trade in an allocation, or null for one that is not to be stocked.
     *
     * @throws InputException if its fields are wrong
     */
    public @Nullable Frontier frontier(CatalogueItem item, FrontierTerms terms) {
        ForecastedItem forecast = forecast(item, 0, new ItemNotes());
        return forecast == null ? null : Frontier.of(item.key(), problem(forecast, forecast.parameters()), terms);
    }

    /** Plans the item that {@code source} gives. A failure, also of the source, becomes that item's result. */
    public PlannedItem plan(ItemHistory history, Supplier<CatalogueItem> source, RuleSource rules) {
        Values values = Values.NONE;
        try {
            CatalogueItem item = source.get();
            values = item.fields();
            return plan(item, rules);
        } catch (RuntimeException | LinkageError e) {
            return unplanned(history, Results.failed(history.key(), values, e), List.of("error in its input"));
        }
    }

    private PlannedItem plan(CatalogueItem item, RuleSource rules) {
        ItemNotes notes = new ItemNotes(inputNames);
        ForecastedItem forecast = forecast(item, 0, notes);
        if (forecast == null) {
            if (item.notBought() == null && item.fields().getOr(Fields.ON_HAND, 0.0) > 0) {
                notes.note(PlanMessage.IDLE_STOCK.with());
            }
            return unplanned(
                    item.history(), Result.skipped(item.key(), String.join(" ", notes.sentences())), notes.attention());
        }
        StandingRule rule = rules.ruleOf(problem(forecast, forecast.parameters()), notes);
        InventoryProblem problem = rule.problem();
        Policy policy = rule.policy();
        Policy best = forecast.parameters().isGivenPolicy()
                ? PolicyOptimizer.decide(problem(forecast, parameters(Results.freed(item.fields()), new ItemNotes())))
                : null;
        Attention.check(forecast, problem, policy, notes);
        Result result = Results.of(item.key(), problem, policy, best, notes);
        double price = forecast.parameters().lots().priceOf(policy.orderQuantity());
        return new PlannedItem(
                result,
                item.history(),
                price > 0 ? Double.valueOf(price) : item.fields().find(Fields.UNIT_COST),
                null,
                SyntetosBoylan.classify(item.history()),
                forecast.model().reason(),
                factor(forecast),
                notes.attention());
    }

    private static PlannedItem unplanned(ItemHistory history, Result result, List<String> attention) {
        return new PlannedItem(result, history, null, null, SyntetosBoylan.classify(history), "", 1, attention);
    }
}
