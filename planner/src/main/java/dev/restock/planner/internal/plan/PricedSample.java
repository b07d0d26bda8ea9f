package dev.restock.planner.internal.plan;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.internal.allocation.AllocationMessage;
import dev.restock.planner.internal.allocation.StockValueCurve;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.forecast.ForecastedItem;
import dev.restock.planner.internal.frontier.Floors;
import dev.restock.planner.internal.frontier.Frontier;
import dev.restock.planner.internal.frontier.FrontierTerms;
import dev.restock.planner.internal.message.ItemNotes;
import dev.restock.planner.internal.message.Message;
import dev.restock.planner.internal.parameters.ItemParameters;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.sampling.CatalogueSample;
import dev.restock.planner.internal.sums.ExactSum;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.StockValueCurves;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The frontiers of a few items, which show what an allocation would do for the whole plan. The plan's own figures are
 * known for every item, so the sample only has to give ratios to them.
 */
final class PricedSample {
    /** The estimate of a saving is part of every plan with prices, so it must cost next to nothing. */
    private static final int ITEMS_FOR_SAVING = 120;

    private static final int POINTS_FOR_SAVING = 12;
    private static final int ITEMS_FOR_CURVES = 600;
    private static final int POINTS_FOR_CURVES = 60;

    /** A smaller share is within the error of the estimate. */
    private static final double LEAST_SAVING = 0.03;

    private static final List<Double> FILL_RATES =
            List.of(0.7, 0.75, 0.8, 0.85, 0.88, 0.9, 0.92, 0.94, 0.95, 0.96, 0.97, 0.98, 0.985, 0.99, 0.995);

    /** The stock, demand and shortage of planned items. Demand counts as the catalogue's fill rate counts it. */
    private record Figures(double stockValue, double demand, double shortage) {
        static final Figures NONE = new Figures(0, 0, 0);

        Figures plus(Figures other, double weight) {
            return new Figures(
                    stockValue + weight * other.stockValue,
                    demand + weight * other.demand,
                    shortage + weight * other.shortage);
        }

        double fillRate() {
            return 1 - shortage / demand;
        }
    }

    private record Member(Frontier frontier, Figures planned, double weight) {}

    private final FrontierTerms terms;
    private final Figures whole;
    private final Figures drawn;
    private final List<Frontier> frontiers;
    private final boolean sharedFillRate;

    private PricedSample(FrontierTerms terms, Figures whole, List<Member> members, boolean sharedFillRate) {
        this.terms = terms;
        this.whole = whole;
        this.sharedFillRate = sharedFillRate;
        this.frontiers = members.stream()
                .map(member -> member.frontier.times(member.weight))
                .toList();
        Figures sum = Figures.NONE;
        for (Member member : members) {
            sum = sum.plus(member.planned, member.weight);
        }
        this.drawn = sum;
    }

    /** Returns what one target for the catalogue would save a plan that has none; nothing where prices are few. */
    static List<Message> saving(FittedRun run, List<PlannedItem> items) {
        PricedSample sample = draw(run, items, ITEMS_FOR_SAVING, POINTS_FOR_SAVING);
        return sample == null || sample.frontiers.size() < 2 ? List.of() : List.of(sample.saving());
    }

    static @Nullable StockValueCurves curves(FittedRun run, List<PlannedItem> items) {
        PricedSample sample = draw(run, items, ITEMS_FOR_CURVES, POINTS_FOR_CURVES);
        return sample == null ? null : sample.curves();
    }

    private static @Nullable PricedSample draw(FittedRun run, List<PlannedItem> items, int size, int points) {
        FrontierTerms terms = termsOf(run, items, points);
        if (terms == null) {
            return null;
        }
        // Without a goal, a fill_rate that all items share is the target that a goal would replace, and no floor.
        List<Double> fillRates = run.sample().members().stream()
                .map(member -> member.item().fields().getOr(Fields.FILL_RATE, 0.0))
                .distinct()
                .toList();
        boolean shared = run.planner().fitted().terms() == null && fillRates.size() == 1 && fillRates.get(0) > 0;
        Figures whole = total(items, terms);
        double[] weights = weights(items, terms, whole, size);
        int[] drawn = IntStream.range(0, items.size())
                .filter(i -> weights[i] > 0)
                .boxed()
                .sorted(Comparator.comparing(i -> items.get(i).result().key().toString()))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Member> members = run.workers()
                .quiet()
                .attempt(drawn.length, i -> {
                    Frontier frontier = frontier(run, drawn[i], terms, shared);
                    return frontier == null
                            ? null
                            : new Member(frontier, figures(items.get(drawn[i]), terms), weights[drawn[i]]);
                })
                .results();
        PricedSample sample = new PricedSample(terms, whole, members, shared);
        return sample.drawn.stockValue > 0 && sample.drawn.demand > 0 ? sample : null;
    }

    /** Returns terms that trade money against service; without a goal, null unless most items have a price. */
    private static @Nullable FrontierTerms termsOf(FittedRun run, List<PlannedItem> items, int points) {
        FrontierTerms terms = run.planner().fitted().terms();
        List<ItemParameters> sample = run.sample().parameters();
        if (terms == null
                && 2
                                * sample.stream()
                                        .filter(item -> FrontierTerms.priceOf(item, 0) > 0)
                                        .count()
                        > sample.size()) {
            terms = FrontierTerms.of(
                    CatalogueGoal.ofFillRate(Floors.USUAL_FILL_RATE),
                    sample,
                    items.size(),
                    FrontierTerms.FORECAST_SHORT_SHARE);
        }
        return terms == null ? null : terms.forService(points);
    }

    private static @Nullable Frontier frontier(FittedRun run, int index, FrontierTerms terms, boolean withoutFillRate) {
        ItemPlanner planner = run.planner();
        CatalogueItem item = run.catalogue().item(index);
        ForecastedItem forecast = planner.forecast(item, 0, new ItemNotes());
        if (forecast == null) {
            return null;
        }
        ItemParameters parameters = withoutFillRate
                ? planner.parameters(item.fields().without(Fields.FILL_RATE), new ItemNotes())
                : forecast.parameters();
        return Frontier.of(item.key(), planner.problem(forecast, parameters), terms);
    }

    private static Figures figures(PlannedItem item, FrontierTerms terms) {
        Policy policy = item.result().policy();
        DemandUsed used = item.result().demand();
        if (policy == null || used == null) {
            return Figures.NONE;
        }
        double unitValue = terms.valueOf(item.unitCost());
        double demand = used.mean() * terms.weightOf(unitValue);
        return new Figures(policy.averageStock() * unitValue, demand, demand * (1 - policy.expectedFillRate()));
    }

    private static Figures total(List<PlannedItem> items, FrontierTerms terms) {
        ExactSum stockValue = ExactSum.ZERO;
        ExactSum demand = ExactSum.ZERO;
        ExactSum shortage = ExactSum.ZERO;
        for (PlannedItem item : items) {
            Figures own = figures(item, terms);
            if (own.stockValue + own.demand < ExactSum.LARGEST_TERM) {
                stockValue = stockValue.plus(own.stockValue);
                demand = demand.plus(own.demand);
                shortage = shortage.plus(own.shortage);
            }
        }
        return new Figures(stockValue.value(), demand.value(), shortage.value());
    }

    /** Half of an item's chance follows its money in stock, and half its demand. Returns 0 for one that is not drawn. */
    private static double[] weights(List<PlannedItem> items, FrontierTerms terms, Figures whole, int size) {
        return items.stream()
                .mapToDouble(item -> {
                    Figures own = figures(item, terms);
                    double chance = items.size() <= size && own.demand > 0
                            ? 1
                            : Math.min(1, size * (own.stockValue / whole.stockValue + own.demand / whole.demand) / 2);
                    return CatalogueSample.drawOf(item.result().key()) < chance ? 1 / chance : 0;
                })
                .toArray();
    }

    private Message saving() {
        Message.Input option = Message.input("catalogue_fill_rate");
        double share =
                1 - StockValueCurve.allocated(frontiers, terms).stockValueAt(drawn.fillRate()) / drawn.stockValue;
        if (share < LEAST_SAVING) {
            return AllocationMessage.WOULD_SAVE_LITTLE.with(option);
        }
        return AllocationMessage.WOULD_SAVE.with(
                option,
                AllocationMessage.percent(whole.fillRate(), RoundingMode.DOWN),
                sharedFillRate ? AllocationMessage.IN_PLACE_OF_FILL_RATE.with() : "",
                100 * share,
                AllocationMessage.roughly(share * whole.stockValue),
                terms.shortageCosts() ? AllocationMessage.AT_A_HIGHER_COST.with() : "");
    }

    private StockValueCurves curves() {
        StockValueCurve best = StockValueCurve.allocated(frontiers, terms);
        double least = best.points().get(0).fillRate();
        List<StockValueCurves.Point> allocated = Stream.concat(FILL_RATES.stream(), Stream.of(least, drawn.fillRate()))
                .filter(fillRate -> fillRate >= least && fillRate <= best.mostFillRate())
                .sorted()
                .map(fillRate -> scaled(fillRate, best.stockValueAt(fillRate)))
                .distinct()
                .toList();
        return new StockValueCurves(
                FILL_RATES.stream().map(this::sameTarget).distinct().toList(),
                allocated,
                new StockValueCurves.Point(whole.fillRate(), whole.stockValue),
                terms.goal().fillRateBy());
    }

    private StockValueCurves.Point sameTarget(double target) {
        Figures sum = Figures.NONE;
        for (Frontier frontier : frontiers) {
            Frontier.Option option = frontier.options().stream()
                    .filter(each -> each.fillRate() >= target)
                    .findFirst()
                    .orElse(frontier.options().get(frontier.options().size() - 1));
            sum = sum.plus(
                    new Figures(
                            option.stockValue(),
                            frontier.annualDemand() * terms.weightOf(frontier.unitValue()),
                            option.loss()),
                    1);
        }
        return scaled(sum.fillRate(), sum.stockValue);
    }

    /** Takes a point of the sample to the catalogue, by the ratios that take the sample's plan to the whole plan. */
    private StockValueCurves.Point scaled(double fillRate, double stockValue) {
        double ofShortage = drawn.shortage > 0 ? (1 - whole.fillRate()) / (1 - drawn.fillRate()) : 1;
        return new StockValueCurves.Point(
                Math.max(0, 1 - ofShortage * (1 - fillRate)), stockValue * whole.stockValue / drawn.stockValue);
    }
}
