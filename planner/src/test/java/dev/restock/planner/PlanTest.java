package dev.restock.planner;

import static dev.restock.planner.Catalogues.item;
import static dev.restock.planner.Catalogues.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.DemandPattern;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Status;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    private static final Values TWO_WEEKS = Items.of("lead_time_days=14");

    private static PlannedItem planOne(String fields, double... quantities) {
        return Items.RESTOCK
                .plan(Catalogues.of(item("A", quantities)), Items.of("lead_time_days=14 " + fields))
                .items()
                .get(0);
    }

    private static double totalMean(Plan plan) {
        return plan.items().stream()
                .mapToDouble(item -> item.result().demand().mean())
                .sum();
    }

    @Test
    void steadySalesAloneNeedLittleSafetyStock() {
        Policy policy = planOne("", weeks(52, week -> 70)).result().policy();
        assertThat(policy.orderQuantity()).isEqualTo(280);
        // Fifteen days sell 150 units, and 5% of a lot may wait.
        assertThat(policy.reorderPoint()).isBetween(128.0, 140.0);
    }

    @Test
    void oneItemOfPoissonSalesGetsThePolicyOfItsTrueDemand() {
        ItemHistory history = Catalogues.poisson(16, 156, week -> 1).items().get(15);
        Policy planned = Items.RESTOCK
                .plan(Catalogues.of(history), Items.of("lead_time_days=14 order_quantity=40"))
                .items()
                .get(0)
                .result()
                .policy();
        Policy ideal = Items.policy(
                "method=operational demand_model=poisson demand_mean=20 lead_time_days=14 review_days=1 order_quantity=40");
        assertThat(planned.reorderPoint()).isCloseTo(ideal.reorderPoint(), within(4.0));
    }

    @Test
    void followsAChangeOfLevel() {
        Plan plan = Items.RESTOCK.plan(Catalogues.poisson(40, 48, week -> week < 24 ? 1 : 3), TWO_WEEKS);
        assertThat(totalMean(plan)).isCloseTo(3 * 980, withinPercentage(8));
    }

    @Test
    void seesASeasonComing() {
        SalesHistory history = Catalogues.poisson(40, 144, week -> week % 52 >= 40 ? 3 : 1);
        Values month = Items.of("lead_time_days=14 replan_days=28");
        assertThat(totalMean(Items.RESTOCK.plan(history, month))).isCloseTo(3 * 980, withinPercentage(10));
        assertThat(totalMean(Items.RESTOCK.plan(history.until(104), month))).isCloseTo(980, withinPercentage(10));
    }

    @Test
    void growthIsNotTakenForASeason() {
        Plan plan = Items.RESTOCK.plan(Catalogues.poisson(40, 60, week -> 1 + week / 60.0), TWO_WEEKS);
        assertThat(totalMean(plan)).isCloseTo(2 * 980, withinPercentage(10));
    }

    @Test
    void anItemThatStoppedSellingIsNotRestocked() {
        PlannedItem dead = planOne("on_hand=12", weeks(60, week -> week < 30 ? 8 : 0));
        assertThat(dead.result().status()).isEqualTo(Status.SKIPPED);
        assertThat(dead.result().notes().get(0)).contains("has not sold for 30 weeks");
        assertThat(dead.attention()).containsExactly("season may start", "stock that does not sell");
    }

    @Test
    void aRarelySoldItemIsKept() {
        PlannedItem rare = planOne("", weeks(104, week -> week % 30 == 10 ? 1 : 0));
        assertThat(rare.result().policy().reorderPoint()).isBetween(0.0, 2.0);
        assertThat(rare.pattern()).isEqualTo(DemandPattern.INTERMITTENT);
    }

    @Test
    void aNewItemIsPlannedFromItsFirstSaleAndFlagged() {
        PlannedItem fresh = planOne("", weeks(52, week -> week < 49 ? 0 : 20));
        assertThat(fresh.result().demand().mean()).isCloseTo(20, within(1e-9));
        assertThat(fresh.attention()).contains("short history");
    }

    @Test
    void oneGiantOrderDoesNotSetThePlan() {
        PlannedItem spiked = planOne("", weeks(52, week -> week == 40 ? 80_000 : 8 + week % 5));
        assertThat(spiked.result().policy().reorderPoint()).isLessThan(60);
        assertThat(spiked.attention()).contains("one very large sale");
    }

    @Test
    void givenDemandReplacesTheForecast() {
        PlannedItem unsold = planOne("demand_mean=10 demand_sd=4 demand_model=negative-binomial", 0, 0, 0);
        assertThat(unsold.result().policy())
                .isEqualTo(
                        Items.policy(
                                "method=operational review_days=1 lead_time_days=14 demand_mean=10 demand_sd=4 demand_model=negative-binomial"));
        assertThat(planOne("", 0, 0, 0).result().status()).isEqualTo(Status.SKIPPED);
    }

    @Test
    void autoTellsTheFamiliesApart() {
        Random random = new Random(1);
        assertThat(planOne("", weeks(150, week -> random.nextGaussian(random.nextInt(4) == 0 ? 200 : 100, 8)))
                        .result()
                        .demand()
                        .model())
                .isEqualTo("normal-mixture");
        assertThat(planOne("", weeks(150, week -> 10 * random.nextExponential()))
                        .result()
                        .demand()
                        .model())
                .isEqualTo("gamma");
        PlannedItem bursts = planOne("", weeks(150, week -> Math.floor(2 * random.nextExponential())));
        assertThat(bursts.result().demand().model()).isEqualTo("negative-binomial");
        assertThat(bursts.modelReason()).startsWith("best fit to");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"normal-mixture", "distribution-free", "gamma", "poisson", "negative-binomial", "empirical"})
    void everyModelPlansEveryKindOfHistory(String model) {
        SalesHistory history = Catalogues.of(
                item("one sale", weeks(30, week -> week == 29 ? 3 : 0)),
                item("constant", weeks(30, week -> 5)),
                item("fractions", weeks(30, week -> week % 3 * 0.25)),
                item("huge", weeks(30, week -> 1e9 * (1 + week % 4))),
                item("gaps", weeks(30, week -> week % 4 == 1 ? ItemHistory.MISSING : week % 7)));
        for (String method : List.of("operational", "optimal")) {
            Plan plan = Items.RESTOCK.plan(
                    history, Items.of("lead_time_days=10 demand_model=" + model + " method=" + method));
            assertThat(plan.items())
                    .allSatisfy(item -> assertThat(item.result().policyOrThrow().expectedFillRate())
                            .as("%s", item.result())
                            .isGreaterThan(0.95 - 1e-6));
        }
    }

    @Test
    void oneBadItemCostsTheOthersNothing() {
        Plan plan = Items.RESTOCK.plan(
                Catalogues.poisson(3, 30, week -> 1),
                key -> key.item().equals("I1") ? Items.of("lead_time_days=-1") : TWO_WEEKS);
        assertThat(plan.items())
                .extracting(item -> item.result().status())
                .containsExactly(Status.OK, Status.ERROR, Status.OK);
    }

    @Test
    void calibrationWidensSpreadsThatTheHistoryShowsTooNarrowAndCanBeTurnedOff() {
        // Surges that grow: each is larger than anything that the errors before it allow for.
        SalesHistory history = Catalogues.poisson(60, 48, week -> week % 8 == 7 ? 1 + week / 8.0 : 1);
        Plan on = Items.RESTOCK.plan(history, TWO_WEEKS);
        Plan off = Items.RESTOCK.plan(history, Items.of("lead_time_days=14 calibration=off"));
        double factor = on.items().get(0).adjustment();
        assertThat(factor).isGreaterThan(1.1);
        assertThat(on.summary())
                .anyMatch(line -> line.contains(String.format(
                        Locale.ROOT, "%.2f for %s", factor, on.items().get(0).pattern())));
        assertThat(off.items().get(0).adjustment()).isEqualTo(1);
        assertThat(on.items().get(0).result().demand().standardDeviation())
                .isCloseTo(factor * off.items().get(0).result().demand().standardDeviation(), withinPercentage(1));
    }

    @Test
    void abcClassesFollowValueWhereEveryItemHasAPrice() {
        SalesHistory history = Catalogues.of(
                item("many", weeks(20, week -> 85)),
                item("some", weeks(20, week -> 12)),
                item("few", weeks(20, week -> 3)));
        assertThat(Items.RESTOCK.plan(history, TWO_WEEKS).items())
                .extracting(PlannedItem::abcClass)
                .containsExactly("A", "B", "C");
        Plan priced = Items.RESTOCK.plan(
                history, key -> TWO_WEEKS.with(Fields.UNIT_COST, key.item().equals("few") ? 200.0 : 1.0));
        assertThat(priced.items()).extracting(PlannedItem::abcClass).containsExactly("B", "C", "A");
    }

    @Test
    void theNumberOfThreadsDoesNotShow() {
        SalesHistory history = Catalogues.poisson(300, 60, week -> 1 + week % 3);
        assertThat(Items.RESTOCK.withThreads(5).plan(history, TWO_WEEKS).items())
                .isEqualTo(Items.RESTOCK.withThreads(1).plan(history, TWO_WEEKS).items());
    }
}
