package dev.restock.planner;

import static dev.restock.planner.Items.RESTOCK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.fields.Switch;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.CatalogueGoal.FillRateBy;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Allocation;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.SolvedCatalogue;
import dev.restock.planner.result.Status;
import dev.restock.planner.result.StockValueCurves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final String PLAIN = "method=operational demand_mean=40 demand_sd=15 lead_time_days=14 ";
    private static final List<Values> CHEAP_AND_DEAR =
            List.of(Items.of(PLAIN + "item=cheap unit_cost=1"), Items.of(PLAIN + "item=dear unit_cost=50"));
    private static final SalesHistory SALES = Catalogues.poisson(150, 60, week -> 1);
    private static final CatalogueGoal TARGET = CatalogueGoal.ofFillRate(0.95);

    private static List<Values> with(List<Values> items, String... more) {
        return Stream.concat(items.stream(), Stream.of(more).map(Items::of)).toList();
    }

    private static Values fieldsOf(ItemKey key) {
        int number = Integer.parseInt(key.item().substring(1));
        return Items.of("lead_time_days=14 review_days=7 order_cover_days=7 unit_cost=" + Math.pow(3, number % 7));
    }

    private static Plan plan(SalesHistory sales, CatalogueGoal goal) {
        return RESTOCK.plan(
                PlanRequest.builder(sales, AllocationTest::fieldsOf).goal(goal).build());
    }

    private static double stockValue(Plan plan) {
        return plan.items().stream()
                .mapToDouble(item -> item.unitCost() * item.result().policy().averageStock())
                .sum();
    }

    private static double fillRate(Plan plan) {
        return plan.items().stream()
                        .mapToDouble(item -> item.result().demand().mean()
                                * item.result().policy().expectedFillRate())
                        .sum()
                / plan.items().stream()
                        .mapToDouble(item -> item.result().demand().mean())
                        .sum();
    }

    private static double numberAfter(String words, String text) {
        Matcher matcher = Pattern.compile(words + " ([\\d,]+(\\.\\d+)?)").matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1).replace(",", ""));
    }

    private static String refusalOf(List<Values> items, CatalogueGoal goal) {
        return assertThatThrownBy(() -> RESTOCK.solve(items, goal))
                .isInstanceOf(InputException.class)
                .actual()
                .getMessage();
    }

    @Test
    void theDearItemGivesUpServiceAndSaysSo() {
        SolvedCatalogue solved = RESTOCK.solve(CHEAP_AND_DEAR, TARGET);
        double cheap = solved.results().get(0).policy().expectedFillRate();
        double dear = solved.results().get(1).policy().expectedFillRate();
        assertThat(cheap).isGreaterThan(0.99);
        assertThat(solved.allocation().fillRateByUnits())
                .isCloseTo((cheap + dear) / 2, within(1e-12))
                .isBetween(0.95, 0.9501);
        assertThat(solved.allocation().fillRateByValue()).isCloseTo((cheap + 50 * dear) / 51, within(1e-12));
        assertThat(solved.results().get(0).notes()).noneMatch(note -> note.contains("less service"));
        assertThat(solved.results().get(1).notes()).anyMatch(note -> note.contains("less service"));
        assertThat(solved.results().get(1).defaults())
                .contains("fill_rate = 70% as a floor")
                .doesNotContain("fill_rate = 95%");
        assertThat(solved.summary()).anyMatch(line -> line.startsWith("1 of 2 items") && line.contains("dear (90%)"));
    }

    @Test
    void countedByValueItemsThatDifferOnlyInPriceGetTheSameService() {
        assertThat(RESTOCK.solve(
                                with(List.of(), PLAIN + "unit_cost=10", PLAIN + "unit_cost=30"),
                                TARGET.by(FillRateBy.VALUE))
                        .results())
                .allSatisfy(
                        result -> assertThat(result.policy().expectedFillRate()).isCloseTo(0.95, within(0.01)));
    }

    @Test
    void onePointMoreCostsWhatTheMarginSays() {
        Allocation at95 = RESTOCK.solve(CHEAP_AND_DEAR, TARGET).allocation();
        Allocation at96 =
                RESTOCK.solve(CHEAP_AND_DEAR, CatalogueGoal.ofFillRate(0.96)).allocation();
        assertThat(at95.stockValuePerPoint()).isCloseTo(at96.stockValue() - at95.stockValue(), withinPercentage(2));
    }

    /** With certain demand and holding at one rate, the textbook's answer is every economic lot times one factor. */
    @Test
    void aBudgetForLeastCostShrinksEconomicLotsAlike() {
        String terms = "demand_sd=0 lead_time_days=7 order_cost=50 holding_rate=0.2 backorder_cost=1000 ";
        List<Values> items = with(
                List.of(), terms + "annual_demand=100000 unit_cost=2", terms + "annual_demand=200000 unit_cost=25");
        // The economic lots are 5,000 and 2,000, which hold 30,000.
        SolvedCatalogue solved = RESTOCK.solve(items, CatalogueGoal.ofStockBudget(15_000));
        assertThat(solved.results().get(0).policy().orderQuantity()).isCloseTo(2500, withinPercentage(3));
        Policy second = solved.results().get(1).policy();
        assertThat(second.orderQuantity()).isCloseTo(1000, withinPercentage(1));
        assertThat(second.cost().holding()).isCloseTo(5 * second.averageStock(), withinPercentage(1e-9));
        // Half the lot needs four times the holding rate, so the shadow price is 0.8 - 0.2.
        assertThat(solved.allocation().annualSavingPerStockValue()).isCloseTo(0.6, withinPercentage(3));
    }

    @Test
    void anAmpleBudgetLeavesThePapersOptimum() {
        for (String method : List.of("optimal", "published")) {
            Values item = Items.of(Items.PAPER + "unit_cost=80 method=" + method);
            SolvedCatalogue solved = RESTOCK.solve(List.of(item), CatalogueGoal.ofStockBudget(1e6));
            assertThat(solved.results().get(0).policy().cost().total())
                    .isCloseTo(RESTOCK.solve(item).policy().cost().total(), withinPercentage(1e-6));
            assertThat(solved.summary()).anyMatch(line -> line.contains("not used up"));

            double budget = 0.8 * solved.allocation().stockValue();
            assertThat(80
                            * RESTOCK.solve(List.of(item), CatalogueGoal.ofStockBudget(budget))
                                    .results()
                                    .get(0)
                                    .policy()
                                    .averageStock())
                    .isBetween(0.99 * budget, budget);
        }
    }

    @Test
    void aBudgetThatIsTooLowNamesTheLeastThatWorks() {
        double least = numberAfter("stock is worth", refusalOf(CHEAP_AND_DEAR, CatalogueGoal.ofStockBudget(100)));
        assertThat(RESTOCK.solve(CHEAP_AND_DEAR, CatalogueGoal.ofStockBudget(least))
                        .results()
                        .get(1)
                        .policy()
                        .expectedFillRate())
                .isCloseTo(0.7, within(0.001));
        assertThat(refusalOf(CHEAP_AND_DEAR, CatalogueGoal.ofStockBudget(least - 1)))
                .startsWith("stock_budget: ");
    }

    @Test
    void aTargetThatFixedPoliciesRuleOutNamesTheMostThatWorks() {
        List<Values> items = with(CHEAP_AND_DEAR, PLAIN + "item=fixed unit_cost=5 order_quantity=100 reorder_point=40");
        double most = numberAfter("the most is", refusalOf(items, TARGET)) / 100;
        assertThat(most).isCloseTo((2 + RESTOCK.solve(items.get(2)).policy().expectedFillRate()) / 3, within(0.001));
        assertThat(RESTOCK.solve(items, CatalogueGoal.ofFillRate(most))
                        .results()
                        .get(2)
                        .policy()
                        .reorderPoint())
                .isEqualTo(40);
    }

    @Test
    void anItemWithoutAPriceIsNamedAndIsNotFree() {
        for (String price : List.of("", "0")) {
            List<Values> items = with(
                    CHEAP_AND_DEAR, PLAIN + "item=middling unit_cost=7", PLAIN + "item=unknown unit_cost=" + price);
            SolvedCatalogue solved = RESTOCK.solve(items, CatalogueGoal.ofStockBudget(5000));
            double[] stock = solved.results().stream()
                    .mapToDouble(result -> result.policy().averageStock())
                    .toArray();
            assertThat(stock[0] + 50 * stock[1] + 7 * stock[2] + 7 * stock[3]).isBetween(4990.0, 5000.0);
            assertThat(solved.results().get(3).policy().expectedFillRate()).isCloseTo(0.95, within(1e-6));
            assertThat(solved.results().get(3).notes()).anyMatch(note -> note.contains("no unit_cost"));
            assertThat(solved.summary()).anyMatch(line -> line.startsWith("No unit_cost") && line.contains("unknown"));
        }
        assertThat(refusalOf(with(List.of(), PLAIN), TARGET)).contains("No item has a price");
    }

    @Test
    void aBadItemFailsAloneAndRowsWithoutACodeStayApart() {
        String nameless = PLAIN + "demand_model=poisson demand_sd= unit_cost=3";
        List<Values> items = with(List.of(), "unit_cost=3", nameless, nameless, nameless);
        SolvedCatalogue solved = RESTOCK.solve(items, CatalogueGoal.ofStockBudget(680));
        assertThat(solved.results().get(0).status()).isEqualTo(Status.ERROR);
        // One more unit of reorder point is worth nearly 3, and it can go to one of the three alone.
        assertThat(solved.results().stream()
                        .skip(1)
                        .mapToDouble(result -> 3 * result.policy().averageStock())
                        .sum())
                .isBetween(677.0, 680.0);
    }

    @Test
    void goalsRefuseWhatIsNoShareOrAmount() {
        for (double share : new double[] {0, 1, 95, Double.NaN}) {
            assertThatThrownBy(() -> CatalogueGoal.ofFillRate(share)).isInstanceOf(InputException.class);
        }
        for (double amount : new double[] {0, -5, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertThatThrownBy(() -> CatalogueGoal.ofStockBudget(amount)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aPlanMeetsItsTargetWithAboutTheSavingThatAPlainPlanForetold() {
        Plan plain = plan(SALES, null);
        Plan allocated = plan(SALES, CatalogueGoal.ofFillRate(fillRate(plain)));
        assertThat(plain.allocation()).isNull();
        assertThat(fillRate(allocated)).isBetween(fillRate(plain), fillRate(plain) + 1e-4);
        assertThat(allocated.allocation().stockValue()).isCloseTo(stockValue(allocated), withinPercentage(1e-9));
        double saved = 100 * (1 - stockValue(allocated) / stockValue(plain));
        assertThat(saved)
                .isGreaterThan(20)
                .isCloseTo(numberAfter("could need up to", String.join(" ", plain.summary())), within(6.0));
    }

    @Test
    void aPlanKeepsItsBudgetInAnyOrder() {
        CatalogueGoal budget = CatalogueGoal.ofStockBudget(0.7 * stockValue(plan(SALES, null)));
        Plan plan = plan(SALES, budget);
        assertThat(stockValue(plan)).isBetween(0.999 * budget.stockBudget(), budget.stockBudget());

        List<ItemHistory> shuffled = new ArrayList<>(SALES.items());
        Collections.shuffle(shuffled, new Random(1));
        Plan other = plan(SALES.withItems(shuffled), budget);
        assertThat(other.items().stream().map(PlannedItem::result))
                .containsExactlyInAnyOrderElementsOf(
                        plan.items().stream().map(PlannedItem::result).toList());
        assertThat(other.summary()).isEqualTo(plan.summary());
    }

    @Test
    void aPlanLiesOnItsOwnCurveAndTheAllocatedCurveIsTheLower() {
        StockValueCurves plain = plan(SALES, null).stockValueCurves();
        assertThat(plain.sameTarget())
                .anyMatch(point -> Math.abs(point.fillRate() - plain.plan().fillRate()) < 0.003
                        && Math.abs(point.stockValue() / plain.plan().stockValue() - 1) < 0.03);

        Plan plan = plan(SALES, TARGET);
        StockValueCurves curves = plan.stockValueCurves();
        assertThat(curves.plan().stockValue()).isCloseTo(stockValue(plan), withinPercentage(1e-6));
        assertThat(curves.allocated())
                .anyMatch(point -> Math.abs(point.fillRate() - 0.95) < 0.001
                        && Math.abs(point.stockValue() / stockValue(plan) - 1) < 0.01);
        for (StockValueCurves.Point same : curves.sameTarget()) {
            assertThat(curves.allocated())
                    .noneMatch(best -> best.fillRate() <= same.fillRate() && best.stockValue() > same.stockValue());
        }
        assertThat(RESTOCK.plan(SALES, Items.of("lead_time_days=14")).stockValueCurves())
                .isNull();
    }

    /** Rare bursts make a tail that the fitted distributions understate, and an allocation leans on the tail. */
    @Test
    void calibrationKeepsTheCataloguesPromiseOnHeldOutSales() {
        Random random = new Random(1);
        SalesHistory sales = SalesHistory.of(
                Period.WEEK,
                IntStream.range(0, 300)
                        .mapToObj(i -> Catalogues.item(
                                "I" + i,
                                Catalogues.weeks(
                                        60,
                                        week -> Math.rint(20
                                                * Math.exp(0.3 * random.nextGaussian())
                                                * (random.nextInt(25) == 0 ? 6 : 1)))))
                        .toList());
        PlanRequest request = PlanRequest.builder(sales, AllocationTest::fieldsOf)
                .goal(TARGET)
                .build();
        Backtest calibrated = RESTOCK.backtest(request, 20, 2);
        Backtest raw = RESTOCK.backtest(
                request.toBuilder()
                        .fields(key -> fieldsOf(key).with(Fields.CALIBRATION, Switch.OFF))
                        .build(),
                20,
                2);
        assertThat(calibrated.totals().get(0).deliveredFillRate()).isCloseTo(0.95, within(0.01));
        assertThat(raw.totals().get(0).deliveredFillRate()).isLessThan(0.94);
        assertThat(calibrated.summary()).anyMatch(line -> line.startsWith("In money, restock held"));
    }
}
