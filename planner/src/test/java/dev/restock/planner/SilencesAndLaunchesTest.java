package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Items that stop, come back, start or sell rarely, among ordinary ones. Each is expected to be planned at the rate that it was generated with. */
class SilencesAndLaunchesTest {
    private static PlannedItem plan(GeneratedShop shop, String code) {
        return Items.RESTOCK.plan(shop.request().build()).items().stream()
                .filter(item -> item.result().key().item().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private static double mean(PlannedItem item) {
        return item.result().demand().mean();
    }

    private static IntToDoubleFunction endingWith(int weeks, double... rates) {
        return week -> week < weeks - rates.length ? 0 : rates[week - weeks + rates.length];
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aLaunchIsPlannedAtItsLatestRate(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 104, week -> 1);
        shop.add("SETTLED", "on_hand=100", endingWith(104, 300, 120, 50, 30, 25, 25, 25, 25));
        shop.add("RISING", "on_hand=100", endingWith(104, 10, 20, 40, 60, 80, 100));
        shop.add("STEADY", "on_hand=100", endingWith(104, 50, 50, 50, 50, 50, 50, 50, 50));
        assertThat(mean(plan(shop, "SETTLED"))).isBetween(18.0, 36.0);
        assertThat(mean(plan(shop, "RISING"))).isBetween(70.0, 135.0);
        assertThat(plan(shop, "SETTLED").attention()).contains("launch");
        assertThat(plan(shop, "RISING").attention()).contains("launch");
        assertThat(plan(shop, "STEADY").attention()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aGoodSellerKeepsItsRuleThroughTwoMonthsOutOfSupply(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 104, week -> 1);
        shop.add("AWAY", "on_hand=0", week -> week < 95 ? 60 : 0);
        shop.add("UNCOUNTED", "", week -> week < 95 ? 60 : 0);
        shop.add("BACK", "on_hand=50", week -> week < 93 || week > 101 ? 60 : 0);
        assertThat(mean(plan(shop, "AWAY"))).isCloseTo(60, withinPercentage(15));
        assertThat(plan(shop, "AWAY").attention()).contains("probably sold out");
        assertThat(mean(plan(shop, "UNCOUNTED"))).isBetween(35.0, 65.0);
        assertThat(plan(shop, "UNCOUNTED").attention()).contains("sales have stopped");
        assertThat(mean(plan(shop, "BACK"))).isBetween(50.0, 80.0);
        assertThat(plan(shop, "BACK").attention()).contains("gap in sales");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theWeeksInWhichSupplyEndedAndResumedDoNotLowerTheForecast(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 30, week -> 1);
        shop.add("BACK", "on_hand=50", week -> week < 19 ? 200 : week == 19 ? 30 : week == 29 ? 95 : 0);
        assertThat(mean(plan(shop, "BACK"))).isCloseTo(200, withinPercentage(12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCatalogueShowsWhetherSilentItemsComeBack(boolean comeBack) {
        GeneratedShop shop = new GeneratedShop(5, 156, week -> 1);
        for (int i = 0; i < 30; i++) {
            int stop = 30 + 2 * i;
            shop.add("S" + i, "", week -> week < stop || (comeBack && week >= stop + 24) ? 30 : 0);
        }
        shop.add("SILENT", "", week -> week < 139 ? 60 : 0);
        assertThat(plan(shop, "SILENT").result().policy() != null).isEqualTo(comeBack);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aStrayUnitDoesNotBringADeadItemBack(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 104, week -> 1);
        shop.add("DEAD", "", week -> week < 60 ? 60 : week == 101 ? 3 : 0);
        PlannedItem dead = plan(shop, "DEAD");
        assertThat(dead.result().policy() == null ? 0 : mean(dead)).isLessThan(30);
        assertThat(dead.attention()).doesNotContain("gap in sales");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void oneSummerOfHistoryIsAskedAboutBeforeTheNextAndNotInAutumn(int seed) {
        assertThat(seasonAlerts(seed, 70)).containsExactly("SUMMER");
        assertThat(seasonAlerts(seed, 57)).isEmpty();
    }

    private static List<String> seasonAlerts(int seed, int weeks) {
        GeneratedShop shop = new GeneratedShop(seed, weeks, week -> 1);
        shop.add("SUMMER", "on_hand=0", week -> week >= 20 && week < 41 ? 60 : 0);
        return Items.RESTOCK.order(shop.request().build(), 0).alerts().stream()
                .filter(alert -> alert.message().contains("season"))
                .map(alert -> alert.key().item())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aWinterWithoutSalesIsNoOutageOnceItHasRepeated(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 156, week -> 1);
        shop.add("SUMMER", "on_hand=0", week -> week % 52 >= 18 && week % 52 < 40 ? 60 : 0);
        PlanRequest request = shop.request().build();
        List<ItemForecast.PeriodForecast> coming =
                Items.RESTOCK.forecast(request, 30).items().get(20).periods();
        assertThat(coming.get(4).mean()).isLessThan(10);
        assertThat(coming.get(28).mean()).isCloseTo(60, withinPercentage(35));
    }

    @Test
    void aForecastFarAboveAnythingSoldIsPointedOut() {
        List<Integer> sales = List.of(12, 38, 64, 106);
        GeneratedShop shop = new GeneratedShop(1, 104, week -> sales.contains(week) ? 6 : 1);
        shop.add("NEW", "", week -> week < 80 ? 0 : 50);
        Plan plan = Items.RESTOCK.plan(
                shop.request().events(GeneratedShop.events(sales, 7, "")).build());
        assertThat(plan.items().stream()
                        .filter(item -> item.attention().contains("forecast above any sales"))
                        .map(item -> item.result().key().item()))
                .containsExactly("NEW");
    }
}
