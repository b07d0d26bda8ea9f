package dev.restock.planner.internal.operational;

import static java.util.Objects.requireNonNull;

import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.parameters.LotRange;
import dev.restock.planner.internal.problem.Decision;
import dev.restock.planner.internal.problem.InventoryProblem;
import dev.restock.planner.internal.search.LeadTimeSearch;
import dev.restock.planner.result.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Minimises the cost of an (R, s, nQ) policy over lead time, Q and s, within targets and supplier rules. */
public final class OperationalMethod {
    private final InventoryProblem item;
    private final List<LotRange> lotRanges;
    private @Nullable Decision best;
    private @Nullable SteadyState bestState;

    private OperationalMethod(InventoryProblem item) {
        this.item = item;
        this.lotRanges = item.lotRanges();
    }

    /** Returns the best policy, or null if none meets the targets. */
    public static @Nullable Policy solve(InventoryProblem item) {
        OperationalMethod method = new OperationalMethod(item);
        Decision choice = LeadTimeSearch.best(
                item.parameters().supply().curve(), method::bestAt, true, (shorter, longer, total) -> false);
        return choice.isFeasible() ? requireNonNull(method.bestState).policy(choice) : null;
    }

    /** A reorder point, and the share that it leaves short: of demand under a fill rate, else of order cycles. */
    public record Aim(double reorderPoint, double shortShare) {}

    /** Returns the least reorder point that meets the one target of an item with {@link ItemParameters#plain plain} terms. */
    public static Aim aim(InventoryProblem item) {
        LotRange lotRange = item.lotRanges().get(0);
        SteadyState state = new SteadyState(item, item.parameters().supply().normalDays());
        double point = new PolicySearch(item, state, lotRange).leastReorderPoint(lotRange.least());
        return new Aim(
                point,
                item.parameters().targets().limitsShortage()
                        ? state.shortShare(lotRange, lotRange.least(), point)
                        : state.stockoutProbability(lotRange, lotRange.least(), point));
    }

    private Decision bestAt(double days) {
        SteadyState state = new SteadyState(item, days);
        Decision cheapest = null;
        for (LotRange lotRange : lotRanges) {
            cheapest = Decision.cheaper(cheapest, new PolicySearch(item, state, lotRange).best());
        }
        if (best == null || requireNonNull(cheapest).total() < best.total()) {
            best = cheapest;
            bestState = state;
        }
        return requireNonNull(cheapest);
    }
}
