package dev.restock.planner;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.ItemForecast;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** A test's own items among twenty generated ones whose levels drift, over the 60 weeks before {@link #TODAY}. */
final class DriftingShop {
    static final int WEEKS = 60;
    static final LocalDate TODAY = LocalDate.of(2027, 1, 4);
    static final Restock RESTOCK = Restock.load().withThreads(1);

    private final List<ItemHistory> items = new ArrayList<>();
    private final Map<ItemKey, Values> fields = new HashMap<>();

    DriftingShop() {
        Random random = new Random(7);
        for (int i = 0; i < 20; i++) {
            double level = 10 + 3 * i;
            double[] sales = new double[WEEKS];
            for (int week = 0; week < WEEKS; week++) {
                level *= Math.exp(0.06 * random.nextGaussian());
                sales[week] = Math.max(0, Math.rint(level + Math.sqrt(level) * random.nextGaussian()));
            }
            items.add(Catalogues.item("other" + i, sales));
        }
    }

    /** Returns sales that repeat mean - 1, mean, mean + 1 from one week until another, and are 0 in the others. */
    static IntToDoubleFunction steady(double mean, int from, int to) {
        return week -> week >= from && week < to ? mean + week % 3 - 1 : 0;
    }

    static IntToDoubleFunction steady(double mean) {
        return steady(mean, 0, WEEKS);
    }

    /** Adds an item, named as {@code code} or {@code code@location}, with fields such as {@code on_hand=5}. */
    DriftingShop with(String name, IntToDoubleFunction sales, String... cells) {
        items.add(ItemHistory.of(key(name), "", Catalogues.weeks(WEEKS, sales)));
        Values.Builder values = Values.builder();
        for (String cell : cells) {
            String[] parts = cell.split("=", -1);
            values.parse(
                    Fields.ALL.stream()
                            .filter(field -> field.name().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(),
                    parts[1]);
        }
        fields.put(key(name), values.build());
        return this;
    }

    static ItemKey key(String name) {
        String[] parts = name.split("@", -1);
        return new ItemKey(parts[0], parts.length > 1 ? parts[1] : "");
    }

    PlanRequest.Builder request() {
        Values common = Values.builder().set(Fields.LEAD_TIME_DAYS, 14).build();
        return PlanRequest.builder(
                SalesHistory.of(Period.WEEK, TODAY.minusWeeks(WEEKS), items),
                key -> fields.getOrDefault(key, Values.NONE).over(common));
    }

    static Result planOf(PlanRequest.Builder request, String name) {
        return resultOf(RESTOCK.plan(request.build()), name);
    }

    static Result resultOf(Plan plan, String name) {
        return plan.items().stream()
                .map(PlannedItem::result)
                .filter(result -> result.key().equals(key(name)))
                .findFirst()
                .orElseThrow();
    }

    /** Returns an item's expected demand in each of the coming weeks. */
    static double[] forecastOf(PlanRequest.Builder request, String name, int weeks) {
        return RESTOCK.forecast(request.build(), weeks).items().stream()
                .filter(item -> item.key().equals(key(name)))
                .flatMap(item -> item.periods().stream())
                .mapToDouble(ItemForecast.PeriodForecast::mean)
                .toArray();
    }

    /** Returns an item as the planner resolves it. */
    static CatalogueItem itemOf(PlanRequest.Builder request, String name) {
        ResolvedCatalogue catalogue = new ResolvedCatalogue(request.build());
        return catalogue.item(catalogue.history().items().stream()
                .map(ItemHistory::key)
                .toList()
                .indexOf(key(name)));
    }
}
