package dev.restock.planner;

import static dev.restock.planner.Items.RESTOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.PriceBreak;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.CatalogueGoal.FillRateBy;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.SolvedCatalogue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Totals here are added up from the policies, and alternatives are priced one by one as given policies. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class AllocationProperties {
    private static final double ROUNDING = 1e-9;

    /** What the spacing of a continuous item's frontier may lose. */
    private static final double BOUND = 1.002;

    /** Policies, or one of them, in the figures that a goal is about. */
    private record Totals(double stockValue, double demand, double shortage, double cost) {
        static final Totals NONE = new Totals(0, 0, 0, 0);

        static Totals of(Values item, Policy policy, FillRateBy by) {
            double price = item.get(Fields.UNIT_COST);
            for (PriceBreak entry : item.getOr(Fields.PRICE_BREAKS, List.of())) {
                price = policy.orderQuantity() >= entry.quantity() ? entry.price() : price;
            }
            double demand = item.get(Fields.DEMAND_MEAN) * (by == FillRateBy.VALUE ? item.get(Fields.UNIT_COST) : 1);
            return new Totals(
                    price * policy.averageStock(),
                    demand,
                    demand * (1 - policy.expectedFillRate()),
                    policy.cost() == null ? 0 : policy.cost().total());
        }

        static Totals of(List<Values> items, CatalogueGoal goal) {
            List<Result> results = RESTOCK.solve(items, goal).results();
            return IntStream.range(0, items.size())
                    .mapToObj(i -> of(items.get(i), results.get(i).policyOrThrow(), goal.fillRateBy()))
                    .reduce(NONE, Totals::plus);
        }

        Totals plus(Totals other) {
            return new Totals(
                    stockValue + other.stockValue, demand + other.demand, shortage + other.shortage, cost + other.cost);
        }

        double fillRate() {
            return 1 - shortage / demand;
        }
    }

    @Property(seed = "1")
    void wholeUnitsMatchExhaustiveSearch(@ForAll long seed) {
        Random random = new Random(seed);
        FillRateBy by = random.nextBoolean() ? FillRateBy.UNITS : FillRateBy.VALUE;
        List<Values> items = IntStream.range(0, 4)
                .mapToObj(i -> Items.of(
                        "item=I%d method=operational demand_model=poisson demand_mean=%s unit_cost=%s order_quantity=%d lead_time_days=%d review_days=7"
                                .formatted(
                                        i,
                                        0.3 + 3 * random.nextDouble(),
                                        price(random),
                                        1 + random.nextInt(6),
                                        7 + random.nextInt(8))))
                .toList();
        List<Totals> all = combinations(
                items,
                by,
                item -> IntStream.range(-6, 28).mapToObj(point -> item.with(Fields.REORDER_POINT, (double) point)));

        double target = 0.9 + 0.09 * random.nextDouble();
        double leastStock = least(all, totals -> totals.fillRate() >= target, Totals::stockValue);
        assertThat(Totals.of(items, CatalogueGoal.ofFillRate(target).by(by)).stockValue)
                .isCloseTo(leastStock, within(ROUNDING * leastStock));

        double budget = leastStock * (1.01 + 0.1 * random.nextDouble());
        assertThat(Totals.of(items, CatalogueGoal.ofStockBudget(budget).by(by)).shortage)
                .isCloseTo(
                        least(all, totals -> totals.stockValue <= budget, Totals::shortage),
                        within(1e-5 * all.get(0).demand));
    }

    @Property(seed = "2", tries = 10)
    void continuousDemandIsWithinTheBoundOfAFineGrid(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = IntStream.range(0, 2)
                .mapToObj(i -> Items.of(
                        "item=I%d method=operational demand_model=gamma demand_mean=50 demand_sd=%d unit_cost=%s order_quantity=100 lead_time_days=14"
                                .formatted(i, 10 + random.nextInt(30), price(random))))
                .toList();
        List<Totals> all = combinations(
                items,
                FillRateBy.UNITS,
                item -> IntStream.range(0, 600).mapToObj(step -> item.with(Fields.REORDER_POINT, 50 + step / 2.0)));
        assertThat(Totals.of(items, CatalogueGoal.ofFillRate(0.95)).stockValue)
                .isLessThan(BOUND * least(all, totals -> totals.fillRate() >= 0.95, Totals::stockValue));
    }

    @Property(seed = "3", tries = 6)
    void thePapersItemsUnderABudgetAreWithinTheBoundOfAGridOverLotAndReorderPoint(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = IntStream.range(0, 2)
                .mapToObj(i -> Items.of(Items.PAPER
                        + "annual_demand= item=I%d demand_mean=%d unit_cost=%d defect_rate=0.1"
                                .formatted(i, 8 + random.nextInt(8), 40 + random.nextInt(100))))
                .toList();
        double budget =
                (0.6 + 0.3 * random.nextDouble()) * Totals.of(items, CatalogueGoal.ofStockBudget(1e9)).stockValue;
        List<Totals> all = combinations(
                items,
                FillRateBy.UNITS,
                item -> Stream.of(56.0, 42.0, 28.0, 21.0)
                        .flatMap(days -> IntStream.range(0, 40 * 25)
                                .mapToObj(step -> item.with(Fields.FIXED_LEAD_TIME_DAYS, days)
                                        .with(Fields.ORDER_QUANTITY, 20.0 + step / 25 * 3)
                                        .with(
                                                Fields.REORDER_POINT,
                                                item.get(Fields.DEMAND_MEAN) * days / 7 + 10 + step % 25))));
        Totals found = Totals.of(items, CatalogueGoal.ofStockBudget(budget));
        assertThat(found.stockValue).isLessThanOrEqualTo(budget);
        assertThat(found.cost).isLessThan(BOUND * least(all, totals -> totals.stockValue <= budget, Totals::cost));
    }

    @Property(seed = "4", tries = 12)
    void aTargetIsMetWithinEachItemsOwnLimits(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = catalogue(random, false);
        double target = 0.9 + 0.095 * random.nextDouble();
        CatalogueGoal goal = CatalogueGoal.ofFillRate(target);
        assertThat(Totals.of(items, goal).fillRate()).isGreaterThanOrEqualTo(target);

        List<Result> results = RESTOCK.solve(items, goal).results();
        for (int i = 0; i < items.size(); i++) {
            Values item = items.get(i);
            Policy policy = results.get(i).policyOrThrow();
            assertThat(policy.expectedFillRate()).isGreaterThan(item.getOr(Fields.FILL_RATE, 0.7) - ROUNDING);
            assertThat(policy.expectedStockoutProbability())
                    .isLessThan(item.getOr(Fields.STOCKOUT_PROBABILITY, 1.0) + 1e-6);
            assertThat(policy.orderQuantity() % item.getOr(Fields.PACK_SIZE, policy.orderQuantity()))
                    .isZero();
        }
    }

    @Property(seed = "5", tries = 8)
    void aBudgetIsNeverExceededAndMoreMoneyNeverGivesLessService(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = catalogue(random, false);
        double budget = Totals.of(items, CatalogueGoal.ofFillRate(0.9)).stockValue * (1 + ROUNDING);
        double before = 0.9;
        for (int i = 0; i < 5; i++, budget *= 1 + Math.pow(10, -4 * random.nextDouble()) / 4) {
            Totals totals = Totals.of(items, CatalogueGoal.ofStockBudget(budget));
            assertThat(totals.stockValue).isLessThanOrEqualTo(budget);
            assertThat(totals.fillRate()).isGreaterThan(before - (i == 0 ? 1e-4 : ROUNDING));
            before = totals.fillRate();
        }
    }

    @Property(seed = "6", tries = 4)
    void withShortageCostsLessMoneyNeverCostsLess(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = catalogue(random, true).subList(0, 3);
        Totals before = Totals.of(items, CatalogueGoal.ofStockBudget(1e12));
        for (int i = 0; i < 3; i++) {
            double budget = before.stockValue * (1 - 0.05 * random.nextDouble());
            Totals totals = Totals.of(items, CatalogueGoal.ofStockBudget(budget));
            assertThat(totals.stockValue).isLessThanOrEqualTo(budget);
            assertThat(totals.cost).isGreaterThan(before.cost);
            before = totals;
        }
    }

    @Property(seed = "7", tries = 8)
    void theOrderOfTheRowsDoesNotMatterEvenAmongTwins(@ForAll long seed) {
        Random random = new Random(seed);
        List<Values> items = new ArrayList<>(catalogue(random, false));
        IntStream.range(0, 5).forEach(i -> items.add(items.get(0).with(Fields.ITEM, "twin" + i)));
        CatalogueGoal goal = CatalogueGoal.ofFillRate(0.96);
        SolvedCatalogue first = RESTOCK.solve(items, goal);
        Collections.shuffle(items, random);
        SolvedCatalogue second = RESTOCK.withThreads(1).solve(items, goal);
        assertThat(second.results()).containsExactlyInAnyOrderElementsOf(first.results());
        assertThat(second.allocation()).isEqualTo(first.allocation());
        assertThat(second.summary()).isEqualTo(first.summary());
    }

    /** Some catalogues are searched whole and some are not. Items differ in method, demand model and terms. */
    private static List<Values> catalogue(Random random, boolean shortageCosts) {
        int size = random.nextBoolean() ? 3 + random.nextInt(5) : 45 + random.nextInt(30);
        List<Values> items = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double mean = Math.exp(1 + 3 * random.nextDouble());
            double price = price(random);
            items.add(Items.of(String.join(
                    " ",
                    "item=I" + i + " demand_mean=" + mean + " unit_cost=" + price,
                    "demand_sd=" + Math.sqrt(mean) * (1.2 + random.nextDouble()),
                    "demand_model=" + pick(random, "normal-mixture", "gamma", "negative-binomial", "distribution-free"),
                    pick(random, "method=optimal", "method=operational", "method=operational review_days=7"),
                    "order_cost=30 holding_rate=0.25",
                    pick(random, "lead_time_days=10", "lead_time_days=21", "lead_time_components=14:7:1"),
                    pick(random, "", "", "fill_rate=0.9", "stockout_probability=0.4"),
                    pick(
                            random,
                            "",
                            "pack_size=6",
                            "defect_rate=0.1",
                            "price_breaks=0:" + price + "|80:" + 0.97 * price),
                    shortageCosts
                            ? "lost_sale_cost=" + price
                            : pick(random, "", "", "backorder_rate=0.5", "lost_sale_cost=" + price))));
        }
        return items;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static double price(Random random) {
        return Math.exp(2 + 1.3 * random.nextGaussian());
    }

    /** Returns the totals of every combination of given policies that keep each item's limits. */
    private static List<Totals> combinations(
            List<Values> items, FillRateBy by, Function<Values, Stream<Values>> policies) {
        List<Totals> all = List.of(Totals.NONE);
        for (Values item : items) {
            List<Totals> own = undominated(policies.apply(item)
                    .map(given -> RESTOCK.solve(given).policyOrThrow())
                    .filter(policy -> policy.expectedFillRate() >= 0.7
                            && policy.reorderPoint() >= -policy.orderQuantity()
                            && policy.expectedStockoutProbability() <= item.getOr(Fields.STOCKOUT_PROBABILITY, 1.0))
                    .map(policy -> Totals.of(item, policy, by)));
            all = all.stream().flatMap(rest -> own.stream().map(rest::plus)).toList();
        }
        return all;
    }

    /** A policy that holds more and costs no less cannot be part of the best, which keeps the combinations few. */
    private static List<Totals> undominated(Stream<Totals> policies) {
        List<Totals> kept = new ArrayList<>();
        policies.sorted(Comparator.comparingDouble(Totals::stockValue)).forEachOrdered(next -> {
            if (kept.isEmpty() || next.cost == 0 || next.cost < kept.get(kept.size() - 1).cost) {
                kept.add(next);
            }
        });
        return kept;
    }

    private static double least(List<Totals> all, Predicate<Totals> allowed, ToDoubleFunction<Totals> figure) {
        return all.stream().filter(allowed).mapToDouble(figure).min().orElseThrow();
    }
}
