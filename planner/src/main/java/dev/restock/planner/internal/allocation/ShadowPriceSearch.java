package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.sums.Summable;
import dev.restock.planner.result.StockValueCurves;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a catalogue meets its goal: at its floors, at a marginal step, or only beyond its last step. */
final class ShadowPriceSearch {
    private final Summable<Frontier> frontiers;
    private final StepHistogram coarsest;
    private final FrontierTerms terms;
    private final GoalConstraint limit;
    private final boolean crossedAtFloors;
    private final @Nullable MarginalStep marginal;

    ShadowPriceSearch(Summable<Frontier> frontiers, StepHistogram coarsest, FrontierTerms terms) {
        this.frontiers = frontiers;
        this.coarsest = coarsest;
        this.terms = terms;
        this.limit = GoalConstraint.of(terms, coarsest.demand());
        this.crossedAtFloors = limit.isCrossedAt(coarsest.floors());
        this.marginal = crossedAtFloors ? null : MarginalStep.find(frontiers, coarsest, limit);
    }

    /** Returns an answer within one step of the goal, or as near to it as the catalogue gets. */
    ShadowPrice rounded() {
        if (marginal != null) {
            return marginal.rounded(limit);
        }
        return crossedAtFloors ? ShadowPrice.NO_STEP : ShadowPrice.EVERY_STEP;
    }

    /** Returns the answer with its gap closed. */
    ShadowPrice exact() {
        return marginal == null
                ? rounded()
                : GapSearch.close(
                        marginal, frontiers.sum(new CoreItems(marginal.rank())).members(), limit);
    }

    /** Returns the loss that one more unit of money would save. */
    double efficiency() {
        return marginal == null ? 0 : marginal.efficiency();
    }

    /** Returns the fill rate that the goal leads to, if the marginal step could be taken in part. */
    double fillRate() {
        if (marginal == null) {
            return crossedAtFloors
                    ? coarsest.pointOf(coarsest.floors()).fillRate()
                    : coarsest.curve().mostFillRate();
        }
        if (!limit.onStockValue()) {
            return terms.fillRate();
        }
        StockValueCurves.Point before = coarsest.pointOf(marginal.before());
        return before.fillRate() + (limit.most() - before.stockValue()) * efficiency() / coarsest.demand();
    }

    /** Returns what can be had instead of a goal that cannot be met, or else null. */
    @Nullable
    Message shortfall() {
        if (marginal != null || crossedAtFloors != limit.onStockValue()) {
            return null;
        }
        if (limit.onStockValue()) {
            return AllocationMessage.BUDGET_TOO_LOW.with(
                    Phrases.roundedMoney(limit.most()),
                    Phrases.roundedMoney(
                            coarsest.floors().stockValue().value() / GoalConstraint.MARGIN, RoundingMode.UP),
                    terms.leastCost() ? "" : AllocationMessage.AT_FILL_RATE.with(Phrases.percent(fillRate())));
        }
        return AllocationMessage.TARGET_TOO_HIGH.with(
                Phrases.givenPercent(terms.fillRate()),
                Phrases.percent(fillRate(), RoundingMode.DOWN),
                Phrases.roundedMoney(coarsest.curve().stockValueAt(1)));
    }

    /** Returns a remark on a goal that is met without binding. */
    List<Message> slack() {
        if (marginal != null) {
            return List.of();
        }
        return List.of(
                crossedAtFloors
                        ? AllocationMessage.FLOORS_SUFFICE.with()
                        : AllocationMessage.BUDGET_AMPLE.with(terms.leastCost() ? "nothing" : "next to nothing"));
    }
}
