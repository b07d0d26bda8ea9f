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
import dev.restock.planner.internal.replenishment.ItemAlerts;
import dev.restock.planner.internal.replenishment.ItemOrderer;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.internal.solve.ResultBuilder;
import dev.restock.planner.internal.solve.RuleSource;
import dev.restock.planner.internal.solve.StandingRule;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans any one item: a pure function of the item and the fitted catalogue. */
public record ItemPlanner(InstalledPlugins installed, FittedCatalogue fitted, UnaryOperator<String> inputNames) {
    /** An item with a stock figure is forecast by period for at least this many days, as its lot may last that long. */
    private static final double ORDER_FORECAST_DAYS = 182;

    public ItemParameters parameters(Values values, ItemNotes notes) {
        return ParametersReader.read(
                installed,
                values,
                ParametersReader.Purpose.PLAN,
                fitted.calendar().period(),
                notes);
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
                (given.get(given.size() - 1).to() + 2) * parameters.period().days();
        ForecastedItem own = new ItemForecaster(installed, fitted.forecast())
                .forecast(item.withGivenForecast(List.of()), parameters, days, null, new ItemNotes());
        return item.withGivenForecast(ForecastEdits.of(given, own == null ? null : own.coming(freshFactor(own))));
    }

    /** Returns what calibration multiplies the spread of the item's demand by in its standing rule. */
    public double factor(ForecastedItem forecast) {
        return fitted.calibration().factorOf(forecast);
    }

    /** Returns the factor for the forecast by period and for today's order. */
    public double freshFactor(ForecastedItem forecast) {
        return fitted.calibration().freshFactorOf(forecast);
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

    /**
     * Plans the item that {@code source} gives, and decides its need. A failure, also of the source, becomes its result.
     *
     * @param budgeted whether there is an order budget
     */
    public ItemOutcome plan(ItemHistory history, Supplier<CatalogueItem> source, RuleSource rules, boolean budgeted) {
        Values values = Values.NONE;
        try {
            CatalogueItem item = source.get();
            values = item.fields();
            return plan(item, rules, budgeted);
        } catch (RuntimeException | LinkageError e) {
            return new ItemOutcome(
                    unplanned(history, ResultBuilder.failed(history.key(), values, e), List.of("error in its input")),
                    null);
        }
    }

    private ItemOutcome plan(CatalogueItem item, RuleSource rules, boolean budgeted) {
        ItemNotes notes = new ItemNotes(inputNames);
        boolean counted = item.fields().isSet(Fields.ON_HAND);
        ForecastedItem forecast = forecast(item, counted ? ORDER_FORECAST_DAYS : 0, notes);
        if (forecast == null) {
            if (item.notBought() == null && item.fields().getOr(Fields.ON_HAND, 0.0) > 0) {
                notes.note(PlanMessage.IDLE_STOCK.with());
            }
            String why = String.join(" ", notes.sentences());
            Result skipped = Result.skipped(item.key(), why);
            return new ItemOutcome(
                    unplanned(
                            item.history(),
                            item.notBought() == null ? skipped : skipped.with(Result.Trait.NOT_BOUGHT),
                            notes.attention()),
                    ItemAlerts.withoutPolicy(item, why));
        }
        StandingRule rule = ruleOf(forecast, rules, notes);
        InventoryProblem problem = rule.problem();
        Policy policy = rule.policy();
        Policy best = forecast.parameters().isGivenPolicy()
                ? PolicyOptimizer.decide(
                        problem(forecast, parameters(ResultBuilder.freed(item.fields()), new ItemNotes())))
                : null;
        Attention.check(forecast, problem, policy, notes);
        if (counted
                && !problem.parameters().saysCustomersWait()
                && !problem.parameters().backorderModel().discounted()) {
            notes.assumedInstead(
                    Fields.BACKORDER_RATE, item.fields(), "100% in the standing rule and 0% in today's order");
        }
        Result result = ResultBuilder.of(item.key(), problem, policy, best, notes);
        double price = forecast.parameters().lots().priceOf(policy.orderQuantity());
        PlannedItem planned = new PlannedItem(
                forecast.basis() == ForecastedItem.Basis.OTHER_ITEMS
                        ? result.with(Result.Trait.DEMAND_GUESSED)
                        : result,
                item.history(),
                price > 0 ? Double.valueOf(price) : item.fields().find(Fields.UNIT_COST),
                null,
                SyntetosBoylan.classify(item.history()),
                forecast.model().reason(),
                factor(forecast),
                notes.attention());
        return new ItemOutcome(planned, counted ? ItemOrderer.today(stocked(forecast, rule, notes), budgeted) : null);
    }

    /**
     * Returns an item that has a policy as its orders see it.
     *
     * @param horizonDays for how many days later orders are wanted
     */
    public StockedItem stocked(CatalogueItem item, RuleSource rules, int horizonDays) {
        ItemNotes notes = new ItemNotes(inputNames);
        ForecastedItem forecast = Objects.requireNonNull(forecast(item, ORDER_FORECAST_DAYS + horizonDays, notes));
        StandingRule rule = ruleOf(forecast, rules, notes);
        Attention.check(forecast, rule.problem(), rule.policy(), notes);
        return stocked(forecast, rule, notes);
    }

    private StandingRule ruleOf(ForecastedItem forecast, RuleSource rules, ItemNotes notes) {
        return ShelfLife.limit(rules.ruleOf(problem(forecast, forecast.parameters()), notes), notes);
    }

    private StockedItem stocked(ForecastedItem forecast, StandingRule rule, ItemNotes notes) {
        return new StockedItem(forecast, freshFactor(forecast), rule, notes.doubts());
    }

    private static PlannedItem unplanned(ItemHistory history, Result result, List<String> attention) {
        return new PlannedItem(result, history, null, null, SyntetosBoylan.classify(history), "", 1, attention);
    }
}
