package dev.restock.planner.internal.model;

import static java.util.Objects.requireNonNull;

import dev.restock.api.DemandModel;
import dev.restock.api.InputException;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.MixtureShape;
import dev.restock.api.PluginException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Method;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.model.paper.PublishedMethod;
import dev.restock.planner.internal.model.parameters.InstalledPlugins;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.ParametersReader;
import dev.restock.planner.internal.model.problem.DemandReader;
import dev.restock.planner.internal.model.problem.InventoryProblem;
import dev.restock.planner.internal.model.simulation.Simulator;
import dev.restock.planner.internal.model.stock.ReorderRule;
import dev.restock.planner.internal.support.ItemNotes;
import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Simulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves items whose demand is given as parameters. */
public record Solver(InstalledPlugins installed) {
    private static final String NEVER_NEGATIVE_MODEL = "gamma";

    /** The share of lead times with negative demand from which a policy is tried under that model too. */
    private static final double OFTEN_NEGATIVE = 0.05;

    /** Below this share the user is told only if that model costs a notable part of the fill rate. */
    private static final double VERY_OFTEN_NEGATIVE = 0.2;

    private static final double NOTABLE_SHORTFALL = 0.01;

    /** A result and, where it has a policy, the item behind it. */
    public record Solved(Result result, @Nullable InventoryProblem problem) {}

    /** Never throws for a bad item. */
    public Solved solve(Values values) {
        return solve(values, StandingRule.Source.ON_ITS_OWN);
    }

    /** Does the same, for an item that may be part of an allocation. */
    public Solved solve(Values values, StandingRule.Source rules) {
        ItemKey key = keyOf(values);
        try {
            ItemNotes notes = new ItemNotes();
            InventoryProblem problem = read(values, notes);
            if (problem == null) {
                return new Solved(Result.skipped(key, "There is no demand, so there is nothing to order."), null);
            }
            StandingRule rule = rules.ruleOf(problem, notes);
            Policy best = problem.parameters().isGivenPolicy()
                    ? solve(freed(problem)).result.policy()
                    : null;
            noteNegativeDemand(problem, rule.policy(), notes);
            return new Solved(
                    ResultBuilder.of(
                            key,
                            rule.problem(),
                            rule.policy(),
                            orderNow(problem.parameters(), rule.policy()),
                            best,
                            notes),
                    problem);
        } catch (RuntimeException | LinkageError e) {
            return new Solved(ResultBuilder.failed(key, values, e), null);
        }
    }

    /** Without a history there is no forecast to order by, so the standing rule is applied to the stock as it is. */
    private static @Nullable Double orderNow(ItemParameters parameters, Policy policy) {
        Double onHand = parameters.values().find(Fields.ON_HAND);
        if (onHand == null) {
            return null;
        }
        double position = onHand + parameters.values().getOr(Fields.ON_ORDER, 0.0) * parameters.goodShare();
        return policy.orderQuantity()
                * ReorderRule.lotsToOrder(
                        position, policy.reorderPoint(), policy.orderQuantity() * parameters.goodShare());
    }

    /** A normal with a large spread puts weight below 0 that real demand has in its upper tail. */
    private void noteNegativeDemand(InventoryProblem problem, Policy policy, ItemNotes notes) {
        if (problem.demand().isBound()) {
            return;
        }
        LeadTimeDemand demand = problem.overLeadTime(
                policy.leadTimeDays() + problem.parameters().supply().reviewDays());
        double negative = 1 - demand.exceedance(-1e-9 * demand.standardDeviation() - Double.MIN_NORMAL);
        if (negative < OFTEN_NEGATIVE) {
            return;
        }
        try {
            Values values = problem.parameters().values();
            Policy priced = price(policy, swap(problem, values, installed.model(NEVER_NEGATIVE_MODEL, values)));
            if (negative >= VERY_OFTEN_NEGATIVE
                    || policy.expectedFillRate() - priced.expectedFillRate() >= NOTABLE_SHORTFALL) {
                notes.note(
                        "A normal with this spread makes lead-time demand negative %.0f%% of the time, which real demand never is. Under gamma demand this policy has a fill rate of %.1f%%, and runs out in %.0f%% of cycles. Use demand_model gamma, or negative-binomial for whole units.",
                        100 * negative, 100 * priced.expectedFillRate(), 100 * priced.expectedStockoutProbability());
            }
        } catch (InputException | PluginException noModelToCompareWith) {
            notes.note(
                    "A normal with this spread makes lead-time demand negative %.0f%% of the time, so the promised service is too high. Use demand_model gamma.",
                    100 * negative);
        }
    }

    /** A lead_time_days that fixed a curve's lead time is a decision too; one that defines the lead time is not. */
    private Values freed(InventoryProblem problem) {
        Values values = ResultBuilder.freed(problem.parameters().values());
        Values open = values.without(Fields.LEAD_TIME_DAYS);
        try {
            read(open, new ItemNotes());
            return open;
        } catch (InputException needsLeadTime) {
            return values;
        }
    }

    public static ItemKey keyOf(Values values) {
        return new ItemKey(values.getOr(Fields.ITEM, ""), values.getOr(Fields.LOCATION, ""));
    }

    /** Returns null for an item without demand, or throws {@link InputException} if its fields are wrong. */
    public @Nullable InventoryProblem read(Values values, ItemNotes notes) {
        return DemandReader.read(installed, ParametersReader.read(installed, values, null, notes), notes);
    }

    public Simulation simulate(Values values, long seed, int cycles) {
        Solved solved = solve(values);
        try {
            return solved.problem == null
                    ? new Simulation(solved.result, List.of(), 0)
                    : Simulator.run(solved.problem, solved.result, seed, cycles);
        } catch (RuntimeException | LinkageError e) {
            return new Simulation(ResultBuilder.failed(solved.result.key(), values, e), List.of(), 0);
        }
    }

    /** Prices the item's policy under another demand model that has the same mean and overall spread. */
    public Comparison compare(Values values, String modelName) {
        InventoryProblem own = required(values);
        if (!own.parameters().costs().priced()) {
            throw values.missing(Fields.ORDER_COST, "Comparing models needs costs.");
        }
        Policy policy = PolicyOptimizer.decide(own);
        Values swapped = swap(own, values, installed.model(modelName, values));
        InventoryProblem other = required(swapped);
        Policy priced = price(policy, swapped);
        return new Comparison(
                requireNonNull(priced.cost()).total(),
                requireNonNull(PolicyOptimizer.decide(other).cost()).total());
    }

    /** Returns what a policy does for the item that these fields describe. */
    private Policy price(Policy policy, Values values) {
        InventoryProblem problem = required(values);
        return problem.parameters().method() == Method.PUBLISHED
                ? PublishedMethod.price(problem, policy)
                : PolicyOptimizer.decide(required(fixedAt(values, policy)));
    }

    private Values swap(InventoryProblem own, Values values, DemandModel other) {
        Values swapped = values.with(Fields.DEMAND_MODEL, other.name())
                .with(Fields.DEMAND_MEAN, own.demand().mean());
        boolean mixes = other.fields().containsAll(MixtureShape.FIELDS);
        if (mixes && installed.model(own.used().model(), values).fields().containsAll(MixtureShape.FIELDS)) {
            return swapped;
        }
        return swapped.with(
                Fields.DEMAND_SD,
                own.demand().standardDeviation()
                        / (mixes ? MixtureShape.of(values).spreadRatio() : 1));
    }

    private static Values fixedAt(Values values, Policy policy) {
        Values fixed = values.with(Fields.ORDER_QUANTITY, policy.orderQuantity())
                .with(Fields.REORDER_POINT, policy.reorderPoint())
                .with(Fields.FIXED_LEAD_TIME_DAYS, policy.leadTimeDays());
        Double discount = policy.backorderDiscount();
        return discount == null ? fixed : fixed.with(Fields.BACKORDER_DISCOUNT, discount);
    }

    private InventoryProblem required(Values values) {
        InventoryProblem problem = read(values, new ItemNotes());
        if (problem == null) {
            throw values.invalid(Fields.DEMAND_MEAN, "is 0, so there is no policy to compare. Give the demand.");
        }
        return problem;
    }
}
