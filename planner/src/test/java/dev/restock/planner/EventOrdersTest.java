package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.request.Event;
import dev.restock.planner.request.PlanRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders ahead of an event, in a generated shop with a lead time of two weeks and a weekly review. */
class EventOrdersTest {
    private static final LocalDate MONDAY = LocalDate.of(2023, 2, 13);
    private static final List<Integer> EASTERS = List.of(6, 57, 112, 162);
    private static final List<Integer> SALES = List.of(12, 38, 64, 90, 106);

    /** Twenty ordinary items, and those that a test adds. */
    private static final class EventShop {
        private final RandomDataGenerator random;
        private final int weeks;
        private final List<ItemHistory> items = new ArrayList<>();
        private final Map<String, Values> fields = new HashMap<>();

        EventShop(int seed, int weeks, IntToDoubleFunction factor) {
            random = new RandomDataGenerator(new Well19937c(seed));
            this.weeks = weeks;
            for (int i = 0; i < 20; i++) {
                double level = 8 + 4 * i;
                add("N" + i, "on_hand=0", week -> level * factor.applyAsDouble(week));
            }
        }

        /** Sales vary by 15% beyond chance arrivals, and are unknown before the first. */
        void add(String code, String own, IntToDoubleFunction mean) {
            double[] sales = Catalogues.weeks(weeks, week -> {
                double rate = mean.applyAsDouble(week);
                return rate > 0 ? random.nextPoisson(random.nextGamma(44, rate / 44)) : 0;
            });
            for (int week = 0; week < weeks && sales[week] == 0; week++) {
                sales[week] = ItemHistory.MISSING;
            }
            items.add(Catalogues.item(code, sales));
            fields.put(code, Items.of("lead_time_days=14 review_days=7 unit_cost=10 " + own));
        }

        Map<String, Double> orders(List<Integer> starts, int days, String category) {
            List<Event> events = starts.stream()
                    .map(MONDAY::plusWeeks)
                    .map(day -> new Event("Event", day, day.plusDays(days - 1), "", category, "", null))
                    .toList();
            PlanRequest request = PlanRequest.builder(
                            SalesHistory.of(Period.WEEK, MONDAY, items), key -> fields.get(key.item()))
                    .today(MONDAY.plusWeeks(weeks))
                    .events(events)
                    .build();
            return Items.RESTOCK.order(request, 0).lines().stream()
                    .collect(Collectors.toMap(line -> line.key().item(), OrderLine::quantity, Double::sum));
        }
    }

    /** Returns 200 a week in the two weeks of Easter. */
    private static IntToDoubleFunction easter(double base) {
        return week -> EASTERS.contains(week) || EASTERS.contains(week - 1) ? 200 : base;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anItemThatSellsOnlyAtEasterIsOrderedForIt(int seed) {
        EventShop shop = new EventShop(seed, 160, week -> 1);
        shop.add("EGG", "on_hand=0", easter(0));
        shop.add("ONCE", "on_hand=0", week -> week < 100 ? 0 : easter(0).applyAsDouble(week));
        Map<String, Double> orders = shop.orders(EASTERS, 14, "");
        assertThat(orders.get("EGG")).isBetween(320.0, 520.0);
        assertThat(orders.get("ONCE")).isBetween(300.0, 560.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {116, 125, 140})
    void itIsNotOrderedInBulkBetweenEasters(int weeks) {
        EventShop shop = new EventShop(weeks, weeks, week -> 1);
        shop.add("EGG", "on_hand=0", easter(0));
        assertThat(shop.orders(EASTERS, 14, "").getOrDefault("EGG", 0.0)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void itemsWithSmallAndDifferingBasesGetWhatTheySold(int seed) {
        EventShop shop = new EventShop(seed, 160, week -> 1);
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
        EventShop shop = new EventShop(seed, 104, week -> SALES.contains(week) ? 3 : 1);
        shop.add("STAPLE", "on_hand=330", week -> 100);
        shop.add("MOVED", "on_hand=330", week -> SALES.contains(week) ? 300 : 100);
        assertThat(shop.orders(SALES, 7, "")).containsKey("MOVED").doesNotContainKey("STAPLE");
    }
}
