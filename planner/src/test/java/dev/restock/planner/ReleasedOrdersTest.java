package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import dev.restock.api.Plugin;
import dev.restock.api.Plugins;
import dev.restock.api.Values;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.order.Orders;
import dev.restock.planner.request.OpenOrder;
import dev.restock.planner.request.PlanRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the orders of seeded catalogues to those of release cc2a00d, whose scores against exact optima and on real sales are
 * known. Most constants of the rules move a cost by less than those scores can show, and this shows when one moves an order.
 * The forecast is fixed here, so that only ordering is tested. One need is added, I2 of seed 6, whose stock-out ceiling that release missed.
 * Seeds 15, 45, 57, 69 and 93 differ too: the release spent their budget on the end of a supplier's cycle before this week's shortage.
 */
class ReleasedOrdersTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);
    private static final int CATALOGUES = 120;
    private static final int ITEMS = 8;

    /** Forecasts an item's one sale as its level, with a season and a level that is in doubt. */
    private record Seasons() implements Forecaster, ForecastModel {
        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public String name() {
            return "smoothing";
        }

        @Override
        public String description() {
            return "Fixed seasons.";
        }

        @Override
        public String describe() {
            return description();
        }

        @Override
        public ForecastModel learn(List<DemandSeries> sample, ForecastHorizon horizon) {
            return this;
        }

        @Override
        public DemandForecast forecast(DemandSeries item, int periods) {
            double level = item.quantity(0);
            double[] means = IntStream.range(0, periods)
                    .mapToDouble(week -> level * (1 + 0.8 * Math.sin(level + week / 2.0)))
                    .toArray();
            return DemandForecast.of(
                    means,
                    Arrays.stream(means).map(mean -> 3 * mean).toArray(),
                    IntStream.range(0, periods)
                            .mapToDouble(week -> level % 3 * 0.02)
                            .toArray());
        }
    }

    private static final Restock PLANNER = Restock.using(Plugins.of(Stream.<Plugin>concat(
                            Plugins.load().all(Plugin.class).stream().filter(plugin -> !(plugin instanceof Forecaster)),
                            Stream.of(new Seasons()))
                    .toList()))
            .withThreads(1);

    static IntStream seeds() {
        return IntStream.range(0, CATALOGUES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ordersAreThoseOfTheRelease(int seed) throws IOException {
        try (InputStream released = getClass().getResourceAsStream("/released-orders.txt")) {
            assertThat(orders(seed))
                    .isEqualTo(new String(released.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList()
                            .get(seed));
        }
    }

    /** Every other catalogue has a supplier with terms. Its demand is given, as the release chose cycles by that. */
    static String orders(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean tied = seed % 2 == 1;
        String common = "calibration=off supplier=S"
                + pick(random, "review_days=1", "review_days=7", "review_days=7", "review_days=14")
                + pick(random, "", "", "order_days=mon|thu", "closed=2027-01-09..2027-01-30")
                + (tied
                        ? pick(
                                random,
                                "min_order_value=1500",
                                "min_order_value=6000",
                                "supplier_order_cost=40",
                                "supplier_order_cost=25 free_freight_value=2500")
                        : "");
        Map<ItemKey, Values> fields = new HashMap<>();
        List<ItemHistory> histories = new ArrayList<>();
        List<OpenOrder> open = new ArrayList<>();
        for (int i = 0; i < ITEMS; i++) {
            double level = Math.ceil(Math.exp(random.nextDouble(5)));
            ItemKey key = ItemKey.of("I" + i);
            histories.add(ItemHistory.of(key, "", level, level, level, level, level, level));
            fields.put(
                    key,
                    Items.of(common + itemFields(random, tied)
                            + " on_hand=" + Math.rint(level * random.nextDouble(tied ? 9 : 4))
                            + (tied ? " demand_mean=" + level + " demand_sd=" + Math.sqrt(3 * level) : "")));
            for (int line = random.nextInt(3) * random.nextInt(1, 5) / 2; line > 0; line--) {
                open.add(new OpenOrder(
                        key,
                        Math.ceil(level * random.nextDouble(2)),
                        TODAY.plusDays(1 + 2L * random.nextInt(-3, 20)),
                        "",
                        "" + line));
            }
        }
        PlanRequest request = PlanRequest.builder(SalesHistory.of(Period.WEEK, histories), fields::get)
                .today(TODAY)
                .openOrders(open)
                .orderBudget(seed % 3 == 0 ? Double.valueOf(random.nextInt(500, 4000)) : null)
                .build();
        Orders orders = PLANNER.order(request, 0);
        assertThat(orders.plan().items()).allMatch(item -> item.result().policy() != null);
        return Stream.concat(
                        orders.lines().stream().map(line -> line.key() + " " + line.quantity() + " " + line.dueDate()),
                        orders.alerts().stream().map(alert -> alert.key() + " " + alert.kind()))
                .collect(Collectors.joining(", "));
    }

    private static String itemFields(SplittableRandom random, boolean tied) {
        String costs = "holding_rate=0.3 order_cost=" + 20 * random.nextInt(2) + " ";
        return pick(
                        random,
                        "lead_time_days=0",
                        "lead_time_days=6",
                        "lead_time_days=14",
                        "lead_time_days=30",
                        tied ? "lead_time_days=14" : "lead_time_quotes=20:0|10:15")
                + pick(
                        random,
                        "",
                        "stockout_probability=0.05",
                        "fill_rate=0.9 backorder_rate=1",
                        "fill_rate=0.98 order_cover_days=3",
                        costs + "lost_sale_cost=4",
                        costs + "lost_sale_cost=1 backorder_rate=0",
                        costs + "lost_sale_cost=0.2 backorder_rate=0",
                        costs + "backorder_rate=0.4 backorder_cost=1 lost_sale_cost=6",
                        costs + "backorder_cost_per_year=30")
                + pick(random, "unit_cost=3", "unit_cost=12", "price_breaks=0:5|100:4.5")
                + pick(random, "", "", "pack_size=12", "min_order_quantity=50", "max_order_quantity=60")
                + pick(
                        random,
                        "",
                        "",
                        "",
                        "defect_rate=0.1",
                        "committed=15",
                        tied ? "" : "reorder_point=30 order_quantity=60")
                + pick(
                        random,
                        "demand_model=negative-binomial",
                        "demand_model=gamma",
                        "demand_model=normal-mixture",
                        "demand_model=distribution-free");
    }

    private static String pick(SplittableRandom random, String... choices) {
        return " " + choices[random.nextInt(choices.length)];
    }
}
