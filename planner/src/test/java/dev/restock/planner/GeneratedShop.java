package dev.restock.planner;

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

/** Twenty ordinary items, and those that a test adds. */
final class GeneratedShop {
    private static final LocalDate MONDAY = LocalDate.of(2023, 2, 13);

    private final RandomDataGenerator random;
    private final int weeks;
    private final List<ItemHistory> items = new ArrayList<>();
    private final Map<String, Values> fields = new HashMap<>();

    GeneratedShop(int seed, int weeks, IntToDoubleFunction factor) {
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
        fields.put(code, Items.of(("lead_time_days=14 review_days=7 unit_cost=10 " + own).strip()));
    }

    static List<Event> events(List<Integer> starts, int days, String category) {
        return starts.stream()
                .map(MONDAY::plusWeeks)
                .map(day -> new Event("Event", day, day.plusDays(days - 1), "", category, "", null))
                .toList();
    }

    PlanRequest.Builder request() {
        return PlanRequest.builder(SalesHistory.of(Period.WEEK, MONDAY, items), key -> fields.get(key.item()))
                .today(MONDAY.plusWeeks(weeks));
    }

    Map<String, Double> orders(List<Integer> starts, int days, String category) {
        return Items.RESTOCK
                .order(request().events(events(starts, days, category)).build(), 0)
                .lines()
                .stream()
                .collect(Collectors.toMap(line -> line.key().item(), OrderLine::quantity, Double::sum));
    }
}
