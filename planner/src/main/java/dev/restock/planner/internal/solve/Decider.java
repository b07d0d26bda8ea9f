package dev.restock.planner.internal.solve;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.Numbers;
import dev.restock.api.PluginException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.item.Item;
import dev.restock.planner.internal.item.Lots;
import dev.restock.planner.internal.item.Targets;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.operational.OperationalMethod;
import dev.restock.planner.internal.paper.OptimalMethod;
import dev.restock.planner.internal.paper.PublishedMethod;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Runs an item's method, and says so when its constraints leave no policy. */
public final class Decider {
    private Decider() {}

    /**
     * Returns the item's policy.
     *
     * @throws InputException naming the constraints that contradict each other
     */
    public static Policy decide(Item item) {
        Terms terms = item.terms();
        Policy policy = search(item);
        if (policy == null && terms.isGivenPolicy()) {
            policy = search(item.with(terms.with(Targets.NONE)));
        }
        if (policy == null) {
            throw contradiction(item);
        }
        if (terms.lots().fixed() == null
                && terms.lots().least() == 0
                && policy.orderQuantity() < 2 * Lots.SMALLEST_SHARE_OF_YEAR * item.annualDemand()
                && terms.money().priced()) {
            throw terms.values()
                    .invalid(
                            Fields.ORDER_COST,
                            "is so low that the best lot is next to nothing. Raise it, or set min_order_quantity or pack_size.");
        }
        return checked(item, policy);
    }

    private static @Nullable Policy search(Item item) {
        return switch (item.terms().method()) {
            case PUBLISHED -> PublishedMethod.solve(item);
            case OPTIMAL -> OptimalMethod.solve(item);
            case OPERATIONAL -> OperationalMethod.solve(item);
        };
    }

    private static InputException contradiction(Item item) {
        Terms terms = item.terms();
        Values values = terms.values();
        Targets targets = terms.targets();
        boolean stockouts = targets.limitsStockouts()
                && (!targets.limitsShortage()
                        || search(item.with(terms.with(new Targets(targets.stockoutProbability(), 0)))) == null);
        Field<Double> target = stockouts ? Fields.STOCKOUT_PROBABILITY : Fields.FILL_RATE;
        if (terms.reorderPoint() == null) {
            return values.invalid(
                    target,
                    "cannot be reached with demand model " + item.used().model()
                            + ". Relax it, or check the size of the inputs.");
        }
        String lots = stockouts
                ? ""
                : values.isSet(Fields.MAX_ORDER_QUANTITY)
                        ? " with max_order_quantity"
                        : terms.money().priced() ? "" : " with order_cover_days";
        String wanted = Numbers.show(stockouts ? targets.stockoutProbability() : targets.fillRate());
        return values.invalid(
                Fields.REORDER_POINT,
                "contradicts " + target + " " + wanted + lots
                        + ": no allowed lot and lead time meets the target from there. Raise it, or relax the target.");
    }

    private static Policy checked(Item item, Policy policy) {
        AnnualCost cost = policy.cost();
        double sum = policy.orderQuantity()
                + policy.reorderPoint()
                + policy.safetyStock()
                + policy.safetyFactor()
                + policy.expectedBackorderRate()
                + policy.expectedFillRate()
                + policy.expectedStockoutProbability()
                + policy.averageStock()
                + item.used().standardDeviation()
                + (cost == null ? 0 : cost.total());
        if (!Double.isFinite(sum)) {
            throw new PluginException(
                    item.used().model(),
                    "gave no finite figures for this item. Check the size of its inputs, or use another demand model.");
        }
        return policy;
    }

    /** Returns the best policy at each breakpoint and at the chosen lead time; along a curve, at a few more. */
    public static List<Policy> atEachLeadTime(Item item, double chosenDays) {
        Terms terms = item.terms();
        LeadTimeCurve curve = terms.supply().curve();
        Set<Double> candidates = new TreeSet<>(Comparator.reverseOrder());
        candidates.addAll(curve.breakpoints());
        candidates.add(chosenDays);
        if (curve.between() == LeadTimeCurve.Between.CURVED) {
            double shortest = Collections.min(curve.breakpoints());
            int steps = 7;
            for (int i = 1; i < steps; i++) {
                candidates.add(Math.max(
                        shortest, Math.floor(shortest + (terms.supply().normalDays() - shortest) * i / steps)));
            }
        }
        List<Policy> policies = new ArrayList<>();
        for (double days : candidates) {
            Terms fixed = terms.with(terms.supply().fixedAt(days));
            Policy policy = search(item.with(terms.isGivenPolicy() ? fixed.with(Targets.NONE) : fixed));
            if (policy != null) {
                policies.add(checked(item, policy));
            }
        }
        return List.copyOf(policies);
    }
}
