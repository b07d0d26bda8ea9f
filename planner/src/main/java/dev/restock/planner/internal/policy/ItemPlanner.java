package dev.restock.planner.internal.policy;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.forecast.PlanningDemand;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.parameters.InstalledPlugins;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.ParametersReader;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.solve.PolicyOptimizer;
import dev.restock.planner.internal.solve.Results;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans any one item from its own history, its fields and what was learned from the catalogue. */
public record ItemPlanner(
        InstalledPlugins installed,
        Function<ItemKey, Values> fields,
        FittedCatalogue fitted,
        UnaryOperator<String> inputNames) {
    private Period period() {
        return fitted.forecast().period();
    }

    public static ItemParameters parameters(InstalledPlugins installed, Period period, Values values, ItemNotes notes) {
        return ParametersReader.read(installed, values, ParametersReader.Job.PLAN, period, notes);
    }

    /** Returns the subject, or null for an item with nothing to plan. */
    @Nullable
    public ForecastedItem subject(ItemHistory history, Values values, ItemNotes notes) {
        return ForecastedItem.prepare(
                installed, fitted.forecast(), history, parameters(installed, period(), values, notes), notes);
    }

    private double factor(ForecastedItem subject) {
        return subject.isCalibrated() ? fitted.calibration().spread() : 1;
    }

    /** Returns the problem to solve on some terms, adjusted. */
    public InventoryProblem item(ForecastedItem subject, ItemParameters parameters) {

        return subject.item(parameters, subject.forecast(), factor(subject));
    }

    /** Never throws for a bad item. */
    public PlannedItem plan(ItemHistory history) {
        Values values = Values.NONE;
        try {
            values = fields.apply(history.key());
            return plan(history, values);
        } catch (RuntimeException | LinkageError e) {
            return unplanned(history, Results.failed(history.key(), values, e), List.of("error in its input"));
        }
    }

    private PlannedItem plan(ItemHistory history, Values values) {
        ItemNotes notes = new ItemNotes();
        ForecastedItem subject = subject(history, values, notes);
        if (subject == null) {
            String reason = history.known().length == 0
                    ? "It has no sales in the history. To plan it, give demand_mean and demand_sd."
                    : "Its demand is given as 0, so there is nothing to order.";
            return unplanned(history, Result.skipped(history.key(), reason), idleStock(values));
        }
        PlanningDemand forecast = subject.forecast();
        if (forecast.dormant() && subject.parameters().reorderPoint() == null) {
            String reason = "It has not sold for " + forecast.idlePeriods() + " " + period()
                    + "s, far longer than it used to, so it is not restocked. To plan it, give demand_mean.";
            return unplanned(history, Result.skipped(history.key(), reason), idleStock(values));
        }
        InventoryProblem item = item(subject, subject.parameters());
        Policy policy = PolicyOptimizer.decide(item);
        Policy best = subject.parameters().isGivenPolicy()
                ? PolicyOptimizer.decide(
                        item(subject, parameters(installed, period(), Results.freed(values), new ItemNotes())))
                : null;
        List<String> attention = Attention.of(subject, item, policy, notes);
        Result result = Results.of(history.key(), item, policy, best, notes);
        double price = item.parameters().lots().priceOf(policy.orderQuantity());
        return new PlannedItem(
                result,
                history,
                price > 0 ? Double.valueOf(price) : values.find(Fields.UNIT_COST),
                null,
                AbcClassification.pattern(history),
                subject.model().reason(),
                factor(subject),
                attention);
    }

    private static PlannedItem unplanned(ItemHistory history, Result result, List<String> attention) {
        return new PlannedItem(result, history, null, null, AbcClassification.pattern(history), "", 1, attention);
    }

    private static List<String> idleStock(Values values) {
        return values.getOr(Fields.ON_HAND, 0.0) > 0 ? List.of("stock that does not sell") : List.of();
    }
}
