package dev.restock.planner.internal.operational;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.item.Choice;
import dev.restock.planner.internal.item.Item;
import dev.restock.planner.internal.item.Terms;
import dev.restock.planner.internal.item.Tier;
import dev.restock.planner.internal.search.LeadTimeSearch;
import dev.restock.planner.result.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Minimises the steady-state cost over lead time, lot and reorder point, within targets and supplier rules. */
public final class OperationalMethod {
    private final Item item;
    private final List<Tier> tiers;
    private @Nullable Choice best;
    private @Nullable SteadyState bestState;

    private OperationalMethod(Item item) {
        this.item = item;
        this.tiers = item.tiers();
    }

    /** Returns the best policy, or null if none meets the targets. */
    public static @Nullable Policy solve(Item item) {
        OperationalMethod method = new OperationalMethod(item);
        Choice choice = LeadTimeSearch.best(
                item.terms().supply().curve(), method::bestAt, true, (shorter, longer, total) -> false);
        return choice.isFeasible() ? requireNonNull(method.bestState).policy(choice) : null;
    }

    /** A reorder point, and the share that it leaves short: of demand under a fill rate, else of order cycles. */
    public record Aim(double reorderPoint, double shortShare) {}

    /** Returns the least reorder point that meets the one target of an item with {@link Terms#plain plain} terms. */
    public static Aim aim(Item item) {
        Tier tier = item.tiers().get(0);
        SteadyState state = new SteadyState(item, item.terms().supply().normalDays());
        double point = new PolicySearch(item, state, tier).leastReorderPoint(tier.least());
        return new Aim(
                point,
                item.terms().targets().limitsShortage()
                        ? state.shortShare(tier, tier.least(), point)
                        : state.stockoutProbability(tier, tier.least(), point));
    }

    private Choice bestAt(double days) {
        SteadyState state = new SteadyState(item, days);
        Choice cheapest = null;
        for (Tier tier : tiers) {
            cheapest = Choice.cheaper(cheapest, new PolicySearch(item, state, tier).best());
        }
        if (best == null || requireNonNull(cheapest).total() < best.total()) {
            best = cheapest;
            bestState = state;
        }
        return requireNonNull(cheapest);
    }
}
