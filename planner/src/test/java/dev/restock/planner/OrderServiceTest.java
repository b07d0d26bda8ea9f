package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders day after day under steady demand, and counts the service and the costs that result. */
class OrderServiceTest {
    private static OrderSimulation.Totals simulate(
            double mean, double dispersion, int lead, int review, boolean waiting, String fields) {
        List<OrderSimulation.Item> items = Collections.nCopies(16, new OrderSimulation.Item(mean, dispersion, 10, ""));
        return new OrderSimulation(items, fields, lead, waiting).run(review == 1 ? 300 : 1050, review);
    }

    @ParameterizedTest
    @CsvSource({
        "70, 4, 14, 1, false, 0.95, order_cover_days=14",
        "70, 8, 30, 1, false, 0.90, order_cover_days=7",
        "70, 8, 14, 7, false, 0.95, order_cover_days=1",
        "70, 8, 14, 7, true, 0.95, order_cover_days=7",
        "70, 8, 14, 7, false, 0.95, pack_size=24 order_cover_days=1",
        "70, 8, 14, 7, true, 0.95, order_cost=20 holding_rate=0.25"
    })
    void theFillRateIsKept(
            double mean, double dispersion, int lead, int review, boolean waiting, double target, String lots) {
        double delivered = simulate(mean, dispersion, lead, review, waiting, lots + " fill_rate=" + target)
                .fillRate();
        assertThat(delivered).isBetween(target - 0.01, target + (1 - target) / 3);
    }

    @ParameterizedTest
    @CsvSource({"14, 7, true, 28", "14, 7, false, 1"})
    void theStockoutCeilingIsKept(int lead, int review, boolean waiting, int cover) {
        OrderSimulation.Totals totals =
                simulate(70, 6, lead, review, waiting, "stockout_probability=0.1 order_cover_days=" + cover);
        assertThat((double) totals.lateDeliveries / totals.deliveries).isBetween(0.06, 0.115);
    }

    /** Generated suppliers with ten items each. Alone, each item pays the shared cost with every order. */
    @ParameterizedTest
    @CsvSource({"100, 1,", "100, 7,", "100, 7, lost_sale_cost=8"})
    void orderingTogetherCostsLessThanOrderingEachItemAlone(double shared, int review, String shortage) {
        SplittableRandom random = new SplittableRandom(3);
        List<OrderSimulation.Item> items = IntStream.range(0, 20)
                .mapToObj(i -> new OrderSimulation.Item(
                        Math.exp(random.nextDouble(1, 4.5)),
                        random.nextDouble(1, 5),
                        Math.exp(random.nextDouble(1, 3.5)),
                        "supplier=S" + i % 2))
                .toList();
        String common = "holding_rate=0.25 " + Objects.requireNonNullElse(shortage, "fill_rate=0.95");
        OrderSimulation.Totals together = new OrderSimulation(
                        items, common + " order_cost=2 supplier_order_cost=" + shared, 14, false)
                .run(364, review);
        OrderSimulation.Totals alone =
                new OrderSimulation(items, common + " order_cost=" + (2 + shared), 14, false).run(364, review);
        double lostSale = shortage == null ? 0 : 8;
        // Lines of one supplier that fall on one day share the cost even when they were decided alone.
        double ratio = cost(together, shared, lostSale) / cost(alone, shared, lostSale);
        assertThat(ratio).isLessThan(0.9);
        assertThat(together.fillRate()).isGreaterThan(0.945);
    }

    private static double cost(OrderSimulation.Totals totals, double shared, double lostSale) {
        return shared * totals.orders
                + 2 * totals.lines
                + 0.25 * totals.valueDays / 364
                + lostSale * (totals.demand - totals.served);
    }

    @Test
    void aMinimumOrderValueHoldsAndTheTargetToo() {
        List<OrderSimulation.Item> items = IntStream.range(0, 16)
                .mapToObj(i -> new OrderSimulation.Item(5 + 5 * i, 3, 4, "supplier=S" + i % 2))
                .toList();
        OrderSimulation.Totals totals = new OrderSimulation(items, "min_order_value=4000", 10, false).run(364, 1);
        assertThat(totals.leastOrderValue).isGreaterThanOrEqualTo(4000);
        assertThat(totals.fillRate()).isBetween(0.945, 0.985);
    }
}
