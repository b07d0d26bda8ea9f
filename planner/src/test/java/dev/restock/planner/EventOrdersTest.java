package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders ahead of an event, in a generated shop with a lead time of two weeks and a weekly review. */
class EventOrdersTest {
    private static final List<Integer> EASTERS = List.of(6, 57, 112, 162);
    private static final List<Integer> SALES = List.of(12, 38, 64, 90, 106);

    /** Returns 200 a week in the two weeks of Easter. */
    private static IntToDoubleFunction easter(double base) {
        return week -> EASTERS.contains(week) || EASTERS.contains(week - 1) ? 200 : base;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anItemThatSellsOnlyAtEasterIsOrderedForIt(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 160, week -> 1);
        shop.add("EGG", "on_hand=0", easter(0));
        shop.add("ONCE", "on_hand=0", week -> week < 100 ? 0 : easter(0).applyAsDouble(week));
        Map<String, Double> orders = shop.orders(EASTERS, 14, "");
        assertThat(orders.get("EGG")).isBetween(320.0, 520.0);
        assertThat(orders.get("ONCE")).isBetween(300.0, 560.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {116, 125, 140})
    void itIsNotOrderedInBulkBetweenEasters(int weeks) {
        GeneratedShop shop = new GeneratedShop(weeks, weeks, week -> 1);
        shop.add("EGG", "on_hand=0", easter(0));
        assertThat(shop.orders(EASTERS, 14, "").getOrDefault("EGG", 0.0)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void itemsWithSmallAndDifferingBasesGetWhatTheySold(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 160, week -> 1);
        List<Double> bases = List.of(0.0, 0.2, 1.0, 5.0);
        bases.forEach(base -> shop.add("B" + base, "on_hand=0 category=easter", easter(base)));
        shop.add("NEW", "on_hand=0 category=easter", week -> week < 130 ? 0 : 1);
        Map<String, Double> orders = shop.orders(EASTERS, 14, "easter");
        bases.forEach(base -> assertThat(orders.get("B" + base)).as("%s", base).isBetween(320.0, 520.0));
        assertThat(orders.get("NEW")).isBetween(320.0, 520.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aStapleThatSalesDidNotMoveIsNotOrderedForTheNext(int seed) {
        GeneratedShop shop = new GeneratedShop(seed, 104, week -> SALES.contains(week) ? 3 : 1);
        shop.add("STAPLE", "on_hand=330", week -> 100);
        shop.add("MOVED", "on_hand=330", week -> SALES.contains(week) ? 300 : 100);
        assertThat(shop.orders(SALES, 7, "")).containsKey("MOVED").doesNotContainKey("STAPLE");
    }
}
