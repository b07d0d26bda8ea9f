package dev.restock.planner;

import static dev.restock.planner.Catalogues.item;
import static dev.restock.planner.Catalogues.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Forecast;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Situations that fool a plain average. The item A stands among others whose levels wander, as real ones do. */
class OrdinaryEventsTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 1, 2);

    /** Returns noisy items whose levels take a random walk of 6% a period. */
    private static List<ItemHistory> drifting(int periods, IntToDoubleFunction factor) {
        Random random = new Random(periods);
        List<ItemHistory> items = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            double[] level = {10 + 3 * i};
            items.add(item("I" + i, weeks(periods, t -> {
                level[0] *= Math.exp(0.06 * random.nextGaussian());
                double mean = level[0] * factor.applyAsDouble(t);
                return Math.max(0, Math.rint(random.nextGaussian(mean, Math.sqrt(mean + 0.02 * mean * mean))));
            })));
        }
        return items;
    }

    private static SalesHistory among(Period period, ItemHistory own, IntToDoubleFunction factor) {
        List<ItemHistory> items = new ArrayList<>(List.of(own));
        items.addAll(drifting(own.length(), factor));
        return SalesHistory.of(period, period == Period.MONTH ? MONDAY.withDayOfMonth(1) : MONDAY, items);
    }

    private static SalesHistory among(double... quantities) {
        return among(Period.WEEK, item("A", quantities), t -> 1);
    }

    private static PlanRequest.Builder request(SalesHistory history, String fieldsOfA) {
        Values own = Items.of(("lead_time_days=14 " + fieldsOfA).strip());
        Values others = Items.of("lead_time_days=14");
        return PlanRequest.builder(history, key -> key.item().equals("A") ? own : others);
    }

    private static PlannedItem plan(SalesHistory history, String fieldsOfA) {
        return Items.RESTOCK.plan(request(history, fieldsOfA).build()).items().get(0);
    }

    private static double mean(PlannedItem item) {
        return item.result().demand().mean();
    }

    private static List<Double> forecast(PlanRequest request, int periods) {
        return Items.RESTOCK.forecast(request, periods).items().get(0).periods().stream()
                .map(ItemForecast.PeriodForecast::mean)
                .toList();
    }

    /** Returns 50 a week, give or take 6. */
    private static double aboutFifty(int week) {
        return 50 + (week * 7 % 13 - 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {52, 58, 104, 110, 156})
    void aQuarterlyPeakCountsOnceInTheMean(int length) {
        PlannedItem planned = plan(among(weeks(length, week -> week % 13 == 12 ? 400 : 10)), "");
        // (12 * 10 + 400) / 13 a week, and a lot of four weeks.
        assertThat(mean(planned)).isCloseTo(40, withinPercentage(15));
        assertThat(planned.result().policy().orderQuantity()).isCloseTo(160, withinPercentage(15));
        assertThat(planned.result().policy().reorderPoint())
                .as("enough for most of a peak")
                .isGreaterThan(250);
    }

    @Test
    void salesInEveryOtherMonthCountHalf() {
        PlannedItem planned = plan(
                among(Period.MONTH, item("A", weeks(36, month -> month % 2 == 0 ? 80 : 0)), t -> 1), "replan_days=121");
        assertThat(mean(planned)).isCloseTo(40, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void blackFridayDoesNotBecomeTheLevel(boolean marked) {
        IntToDoubleFunction rush = week -> week == 47 ? 8 : 1;
        SalesHistory history =
                among(Period.WEEK, item("A", weeks(48, week -> aboutFifty(week) * rush.applyAsDouble(week))), rush);
        BitSet promoted = new BitSet();
        promoted.set(47, marked);
        PlannedItem planned = plan(
                history.withItems(history.items().stream()
                        .map(item -> item.withPromotions(promoted))
                        .toList()),
                "on_hand=200");
        assertThat(mean(planned)).isCloseTo(50, within(5.0));
        // Fifteen days sell 107, and a twentieth of a lot of 200 may be short.
        assertThat(planned.result().policy().reorderPoint()).isBetween(90.0, 120.0);
        assertThat(planned.result().orderNow()).isZero();
        assertThat(planned.attention()).isEqualTo(marked ? List.of() : List.of("recent spike doubted"));
    }

    @Test
    void oneItemsUnmarkedSpikeIsDoubtedWithTheInputThatSettlesIt() {
        PlannedItem planned = plan(among(weeks(52, week -> week == 50 ? 300 : aboutFifty(week))), "");
        assertThat(mean(planned)).isCloseTo(50, within(5.0));
        assertThat(String.join(" ", planned.result().notes())).contains("sold 300", "name it in events");
    }

    @Test
    void aRiseThatLastsIsBelieved() {
        PlannedItem planned = plan(among(weeks(52, week -> week < 48 ? aboutFifty(week) : 300)), "");
        assertThat(mean(planned)).isGreaterThan(150);
    }

    @Test
    void aPastEventIsLearnedAndRaisesDemandOnItsComingDates() {
        List<Integer> fairs = List.of(10, 25, 40, 54);
        SalesHistory history = among(weeks(52, week -> aboutFifty(week) * (fairs.contains(week) ? 3 : 1)));
        List<Event> events = new ArrayList<>();
        fairs.forEach(week -> events.add(
                new Event("Fair", MONDAY.plusWeeks(week), MONDAY.plusWeeks(week).plusDays(6), "A", "", "", null)));
        events.add(new Event("Flyer", MONDAY.plusWeeks(55), MONDAY.plusWeeks(55), "", "", "", 8.0));
        List<Double> means = forecast(request(history, "").events(events).build(), 5);
        // One day of seven at eight times the usual doubles its week.
        List<Double> wanted = List.of(50.0, 50.0, 150.0, 100.0, 50.0);
        for (int week = 0; week < wanted.size(); week++) {
            assertThat(means.get(week)).isCloseTo(wanted.get(week), withinPercentage(10));
        }
    }

    @Test
    void aComingEventThatNothingIsKnownOfIsPointedOut() {
        Event fair = Event.of("Fair", MONDAY.plusWeeks(54), MONDAY.plusWeeks(55));
        Plan plan = Items.RESTOCK.plan(request(among(weeks(52, OrdinaryEventsTest::aboutFifty)), "")
                .events(List.of(fair))
                .build());
        assertThat(plan.summary()).anyMatch(line -> line.contains("'fair'") && line.contains("factor"));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 14})
    void silenceWithoutStockIsAStockOut(int silent) {
        SalesHistory history = among(weeks(60, week -> week < 60 - silent ? aboutFifty(week) : 0));
        PlannedItem planned = plan(history, "on_hand=0");
        assertThat(planned.result().orderNow()).isBetween(180.0, 260.0);
        assertThat(planned.attention()).contains("probably sold out");
        assertThat(plan(history, "on_hand=30").attention())
                .containsAnyOf("sales have stopped", "stock that does not sell");
    }

    @Test
    void anItemThatEndedLongAgoIsNotTakenToBeSoldOut() {
        assertThat(plan(among(weeks(104, week -> week < 50 ? aboutFifty(week) : 0)), "on_hand=0")
                        .result()
                        .status())
                .isEqualTo(Status.SKIPPED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 8})
    void steadyGrowthIsCarriedOn(double noise) {
        Random random = new Random(1);
        assertThat(mean(plan(among(weeks(52, week -> Math.rint(20 + 2 * week + noise * random.nextGaussian()))), "")))
                .isBetween(125.0, 135.0);
    }

    /** Returns a history that reaches some days into its next week, where A has sold 10 on each of its last days. */
    private static SalesHistory launched(int days, int daysIntoWeek, double eachDay) {
        LocalDate end = MONDAY.plusWeeks(52).plusDays(daysIntoWeek);
        ItemHistory fresh = item("A", weeks(52, week -> week == 51 ? eachDay * Math.max(0, days - daysIntoWeek) : 0))
                .withFirstSale(end.minusDays(days))
                .withSoldInUnfinishedPeriod(eachDay * Math.min(days, daysIntoWeek));
        SalesHistory whole = among(Period.WEEK, fresh, t -> 1);
        return new SalesHistory(
                Period.WEEK,
                whole.labels(),
                whole.items(),
                new SalesCalendar(Period.WEEK, whole.calendar().boundaries(), end));
    }

    @Test
    void aNewItemCountsItsDaysOnSale() {
        assertThat(mean(plan(launched(7, 5, 10), ""))).isCloseTo(70, within(2.0));
        assertThat(mean(plan(launched(7, 0, 10), ""))).isCloseTo(70, within(2.0));
        assertThat(mean(plan(launched(3, 3, 10), ""))).isCloseTo(70, within(3.0));
    }

    @Test
    void oneUnitOnTheLastDayGetsAlmostNoStock() {
        for (SalesHistory history :
                List.of(launched(1, 0, 1), launched(1, 3, 1), among(weeks(52, week -> week == 51 ? 1 : 0)))) {
            Policy policy = plan(history, "").result().policyOrThrow();
            assertThat(policy.reorderPoint() + policy.orderQuantity()).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void oneUnitLongAgoGetsNoOrder() {
        PlannedItem planned = plan(among(weeks(104, week -> week == 3 ? 1 : 0)), "on_hand=0");
        assertThat(planned.result().status()).isEqualTo(Status.SKIPPED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLastMonthOfFiveDaysIsLeftOut(boolean alone) {
        IntToDoubleFunction share = month -> month == 17 ? 5 / 30.0 : 1;
        SalesHistory history = among(
                Period.MONTH,
                item("A", weeks(18, month -> Math.rint(6 * aboutFifty(month) * share.applyAsDouble(month)))),
                share);
        PlannedItem planned = plan(alone ? history.withItems(history.items().subList(0, 1)) : history, "");
        assertThat(mean(planned)).isCloseTo(300, withinPercentage(5));
        assertThat(String.join(" ", planned.result().notes())).contains("If the period is unfinished, give today");
    }

    @Test
    void itemsOfACategoryShareItsSeasonAndANewOneLeansOnIt() {
        IntToDoubleFunction summer = week -> week % 52 >= 22 && week % 52 < 34 ? 4 : 1;
        List<ItemHistory> items = new ArrayList<>(List.of(
                item("A", weeks(122, week -> week < 112 ? 0 : 20)), item("unsold", new double[122])));
        drifting(122, summer).stream().limit(10).forEach(item -> items.add(item("garden" + item.key(), item.known())));
        items.addAll(drifting(122, week -> 1));
        Values garden = Items.of("lead_time_days=14 category=Garden");
        Values tools = Items.of("lead_time_days=14 category=Tools");
        Forecast forecast = Items.RESTOCK.forecast(
                PlanRequest.builder(
                                SalesHistory.of(Period.WEEK, MONDAY, items),
                                key -> key.item().startsWith("I") ? tools : garden)
                        .build(),
                10);
        List<Double> rises = forecast.items().stream()
                .map(item ->
                        item.periods().get(8).mean() / item.periods().get(0).mean())
                .toList();
        assertThat(rises.get(0)).as("a young garden item").isCloseTo(4, withinPercentage(20));
        assertThat(rises.subList(12, rises.size()))
                .as("the tools")
                .allSatisfy(rise -> assertThat(rise).isBetween(0.6, 1.5));
        // The garden items started at 10 to 37 a week.
        assertThat(forecast.items().get(1).periods().get(0).mean()).isBetween(10.0, 37.0);
        assertThat(forecast.items().get(1).notes().get(0)).contains("has not sold yet");
    }
}
