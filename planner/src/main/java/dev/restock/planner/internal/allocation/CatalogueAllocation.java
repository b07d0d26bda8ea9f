package dev.restock.planner.internal.allocation;

import dev.restock.api.InputException;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.message.Phrases;
import dev.restock.planner.internal.sums.Summable;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.result.Allocation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A catalogue's goal, met: how each item chooses, and what there is to say of the whole. */
public record CatalogueAllocation(ItemAllocator allocator, Allocation result, List<Message> messages)
        implements Serializable {
    /** The rises in the fill rate whose price is worth telling. The first that can be had is told. */
    private enum FillRateIncrease {
        POINT(1, "One more point"),
        TENTH(0.1, "A tenth of a point more");

        private final double points;
        private final String words;

        FillRateIncrease(double points, String words) {
            this.points = points;
            this.words = words;
        }
    }

    /**
     * Allocates a catalogue from sums over its frontiers.
     *
     * @return null if it has no item with a policy
     * @throws InputException if the goal cannot be met, saying what can
     */
    public static @Nullable CatalogueAllocation of(
            Summable<Frontier> frontiers, FrontierTerms terms, UnaryOperator<String> inputNames) {
        StepHistogram coarsest = frontiers.sum(new StepHistogram(terms));
        if (coarsest.demand() == 0) {
            return null;
        }
        ShadowPriceSearch search = new ShadowPriceSearch(frontiers, coarsest, terms);
        Message shortfall = search.shortfall();
        if (shortfall != null) {
            throw refusal(terms.goal(), shortfall, inputNames);
        }
        ItemAllocator allocator = new ItemAllocator(terms, search.exact(), search.fillRate());
        ChosenTotals totals = frontiers.sum(new ChosenTotals(allocator));
        List<Message> margin = new ArrayList<>();
        Allocation result = terms.leastCost()
                ? totals.allocation(null, search.efficiency())
                : totals.allocation(pricePerPoint(coarsest.curve(), search.fillRate(), margin), null);
        if (terms.leastCost() && search.efficiency() > 0) {
            margin.add(AllocationMessage.NEXT_MONEY.with(Phrases.estimatedMoney(100 * search.efficiency())));
        }
        List<Message> messages = new ArrayList<>(List.of(headline(terms, result)));
        messages.addAll(search.slack());
        messages.addAll(margin);
        if (terms.shortageCosts() && !terms.leastCost()) {
            messages.add(AllocationMessage.SHORTAGE_COSTS_UNUSED.with(Message.input("stock_budget")));
        }
        messages.addAll(namedItems(terms, result, totals));
        return new CatalogueAllocation(allocator, result, List.copyOf(messages));
    }

    /** Returns the error for a goal that cannot be met, placed at the input that set it. */
    public static InputException refusal(CatalogueGoal goal, Message why, UnaryOperator<String> inputNames) {
        return new InputException(
                inputNames.apply(goal.fillRate() == null ? "stock_budget" : "catalogue_fill_rate"),
                "",
                why.text(inputNames));
    }

    private static @Nullable Double pricePerPoint(StockValueCurve curve, double fillRate, List<Message> messages) {
        for (FillRateIncrease rise : FillRateIncrease.values()) {
            double higher = fillRate + rise.points / 100;
            if (higher <= curve.mostFillRate()) {
                double more = curve.stockValueAt(higher) - curve.stockValueAt(fillRate);
                messages.add(AllocationMessage.NEXT_POINT.with(rise.words, Phrases.estimatedMoney(more)));
                return more / rise.points;
            }
        }
        return null;
    }

    private static Message headline(FrontierTerms terms, Allocation result) {
        Double budget = terms.goal().stockBudget();
        String by = terms.goal().fillRateBy().toString();
        Message goal = budget == null
                ? AllocationMessage.FOR_TARGET.with(Phrases.givenPercent(terms.fillRate()), by)
                : (terms.leastCost() ? AllocationMessage.FOR_LEAST_COST : AllocationMessage.FOR_BUDGET)
                        .with(Phrases.roundedMoney(budget), by);
        return AllocationMessage.RESULT.with(
                goal,
                Phrases.roundedMoney(result.stockValue()),
                Phrases.percent(result.fillRateByUnits()),
                Phrases.percent(result.fillRateByValue()));
    }

    private static List<Message> namedItems(FrontierTerms terms, Allocation result, ChosenTotals totals) {
        List<Message> messages = new ArrayList<>();
        if (result.lessServedItems() > 0) {
            messages.add(AllocationMessage.LESS_SERVED.with(
                    result.lessServedItems(),
                    totals.items(),
                    terms.leastCost() ? "without the budget" : "the catalogue as a whole",
                    totals.lessServedNames()));
        }
        if (result.unpricedItems() > 0) {
            messages.add(AllocationMessage.UNPRICED.with(
                    result.unpricedItems(), totals.unpricedNames(), Phrases.roundedMoney(terms.standInPrice())));
        }
        return messages;
    }
}
