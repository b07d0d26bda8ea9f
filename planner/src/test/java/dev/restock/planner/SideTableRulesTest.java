package dev.restock.planner;

import static dev.restock.planner.DriftingShop.RESTOCK;
import static dev.restock.planner.DriftingShop.TODAY;
import static dev.restock.planner.DriftingShop.forecastOf;
import static dev.restock.planner.DriftingShop.itemOf;
import static dev.restock.planner.DriftingShop.key;
import static dev.restock.planner.DriftingShop.planOf;
import static dev.restock.planner.DriftingShop.resultOf;
import static dev.restock.planner.DriftingShop.steady;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.GivenForecast;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.ForecastAccuracy;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SideTableRulesTest {
    private final DriftingShop shop = new DriftingShop().with("A", steady(50), "on_hand=0", "on_order=999");

    private static GivenForecast given(String period, double mean) {
        return new GivenForecast(key("A"), period, mean, null);
    }

    private static OpenOrder open(String name, double quantity) {
        return new OpenOrder(key(name), quantity, TODAY.plusDays(2), "", "");
    }

    @Test
    void openOrdersReplaceOnOrderAndAStrayOneIsNamed() {
        PlanRequest.Builder request =
                shop.request().openOrders(List.of(open("A@dock", 10), open("A", 5), open("TYPO", 1)));
        assertThat(itemOf(request, "A").fields().get(Fields.ON_ORDER)).isEqualTo(15);
        assertThat(RESTOCK.plan(request.build()).summary())
                .anyMatch(line -> line.contains("1 row of open_orders ('TYPO')"));
    }

    @Test
    void anOpenOrderIsNeverCountedAtTwoLocations() {
        shop.with("B@north", steady(9)).with("B@south", steady(9));
        Result ambiguous = planOf(shop.request().openOrders(List.of(open("B", 10))), "B@south");
        assertThat(ambiguous.status()).isEqualTo(Status.ERROR);
        assertThat(ambiguous.notes().get(0)).contains("has no location");
        PlanRequest.Builder placed = shop.request().openOrders(List.of(open("B@north", 10)));
        assertThat(itemOf(placed, "B@north").openOrders()).hasSize(1);
        assertThat(itemOf(placed, "B@south").openOrders()).isEmpty();
    }

    @Test
    void anEventForNoItemIsNamed() {
        Event stray = new Event("fair", TODAY, TODAY, "", "toys", "", 2.0);
        assertThat(RESTOCK.plan(shop.request().events(List.of(stray)).build()).summary())
                .anyMatch(line -> line.contains("'fair for toys'"));
    }

    @Test
    void anUneditedForecastLeavesThePlanAsItWasEvenRounded() {
        List<GivenForecast> rows = RESTOCK.forecast(shop.request().build(), 26).items().stream()
                .flatMap(item -> item.periods().stream()
                        .map(period -> new GivenForecast(
                                item.key(),
                                period.label(),
                                Math.rint(100 * period.mean()) / 100,
                                Math.rint(100 * period.standardDeviation()) / 100)))
                .toList();
        assertThat(rows).hasSize(21 * 26);
        assertThat(RESTOCK.plan(shop.request().givenForecast(rows).build()).items().stream()
                        .map(PlannedItem::result))
                .containsExactlyElementsOf(RESTOCK.plan(shop.request().build()).items().stream()
                        .map(PlannedItem::result)
                        .toList());
    }

    @Test
    void anEditReplacesOnlyItsPeriod() {
        double[] own = forecastOf(shop.request(), "A", 3);
        assertThat(forecastOf(shop.request().givenForecast(List.of(given("2027-01-11", 400))), "A", 3))
                .containsExactly(own[0], 400, own[2]);
        assertThat(forecastOf(shop.request().givenForecast(List.of(given("2027-W02", 400))), "A", 3))
                .containsExactly(own[0], 400, own[2]);
    }

    @Test
    void monthsAreSpreadOverWeeksAndTheRestOfAWeekIsRestocks() {
        double[] own = forecastOf(shop.request(), "A", 13);
        for (String day : List.of("", "-01")) {
            List<GivenForecast> months =
                    List.of(given("2027-01" + day, 310), given("2027-02" + day, 560), given("2027-03" + day, 31));
            double[] weeks = forecastOf(shop.request().givenForecast(months), "A", 13);
            // January has 28 of its 31 days left, February is four whole weeks, and the last week has 4 days of April.
            assertThat(Arrays.stream(weeks, 0, 4).sum()).isCloseTo(280, within(1e-6));
            assertThat(Arrays.stream(weeks, 4, 8).sum()).isCloseTo(560, within(1e-6));
            assertThat(Arrays.stream(weeks, 8, 13).sum()).isCloseTo(31 + own[12] * 4 / 7, within(1e-6));
        }
    }

    @Test
    void aWeekKeepsItsBusyDay() {
        ItemHistory saturdays = Catalogues.item("A", Catalogues.weeks(140, day -> (day % 7 == 5 ? 70 : 5) + day % 3));
        SalesHistory days = SalesHistory.of(Period.DAY, TODAY.minusDays(140), List.of(saturdays));
        double[] week = forecastOf(shop.request().history(days).givenForecast(List.of(given("2027-W01", 200))), "A", 7);
        assertThat(Arrays.stream(week).sum()).isCloseTo(200, within(1e-6));
        assertThat(week[5]).isGreaterThan(3 * week[0]);
    }

    @Test
    void twoRowsForOnePeriodAreAnErrorAndPastRowsAreCounted() {
        Plan plan = RESTOCK.plan(shop.request()
                .givenForecast(List.of(given("2027-01", 100), given("2027-01-11", 7), given("2026-06", 1)))
                .build());
        assertThat(resultOf(plan, "A").notes().get(0)).contains("two rows");
        assertThat(plan.summary()).anyMatch(line -> line.startsWith("Not used: 1 of the rows of forecast"));
    }

    @Test
    void aBacktestGivesTheErrorOfTheForecastBesideAMovingAverage() {
        // 10 a week until the plan is made, and then 20: both forecasts are 10, and so half of demand too low.
        SalesHistory history = Catalogues.of(Catalogues.item("A", Catalogues.weeks(40, week -> week < 36 ? 10 : 20)));
        Values fields = Values.builder().set(Fields.LEAD_TIME_DAYS, 7).build();
        ForecastAccuracy accuracy =
                RESTOCK.backtest(history, key -> fields, 4, 1).accuracy();
        assertThat(accuracy.movingAverageError()).isEqualTo(0.5);
        assertThat(accuracy.movingAverageBias()).isEqualTo(-0.5);
        assertThat(accuracy.error()).isCloseTo(0.5, within(0.03));
        assertThat(accuracy.bias()).isEqualTo(-accuracy.error());
    }

    @Test
    void theMovingAverageFollowsASeasonThatRepeats() {
        SalesHistory history =
                Catalogues.of(Catalogues.item("A", Catalogues.weeks(130, week -> week % 52 < 10 ? 90 : 10)));
        Values fields = Values.builder().set(Fields.LEAD_TIME_DAYS, 7).build();
        assertThat(RESTOCK.backtest(history, key -> fields, 26, 1).accuracy().movingAverageError())
                .isCloseTo(0, within(1e-9));
    }
}
