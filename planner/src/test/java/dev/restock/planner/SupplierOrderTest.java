package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.planner.fields.Fields;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.OrderAlert.Kind;
import dev.restock.planner.order.Orders;
import dev.restock.planner.order.PurchaseOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A supplier's terms, and the order budget. Items sell 10 a day at a price of 2, unless a test says otherwise. */
class SupplierOrderTest {
    private static final String STEADY =
            "demand_mean=70 demand_sd=0 lead_time_days=14 fill_rate=0.999 unit_cost=2 supplier=Acme ";

    private static Shop threeItems(String terms) {
        return new Shop(STEADY + terms)
                .item("now", "on_hand=0")
                .item("soon", "on_hand=500")
                .item("late", "on_hand=2500");
    }

    @Test
    void aMinimumIsReachedWithWhatIsNeededSoonest() {
        Shop shop = threeItems("min_order_value=800");
        assertThat(shop.quantities()).containsExactly(280, 120, 0);
        assertThat(shop.order().lines().get(1).reason()).contains("minimum order value of 800.00");
    }

    @Test
    void aMinimumBeyondAYearsSalesIsNotBought() {
        Orders orders = threeItems("min_order_value=100000").order();
        assertThat(orders.lines()).isEmpty();
        assertThat(orders.alerts()).extracting(OrderAlert::kind).contains(Kind.NOT_ORDERED);
    }

    @Test
    void freightIsMadeFreeOnlyWhereThatIsCheaper() {
        PurchaseOrder near = threeItems("supplier_order_cost=10 free_freight_value=700")
                .order()
                .purchaseOrders()
                .get(0);
        assertThat(near.value()).isEqualTo(700);
        assertThat(near.orderCost()).isZero();
        PurchaseOrder far = threeItems("supplier_order_cost=10 free_freight_value=6000")
                .order()
                .purchaseOrders()
                .get(0);
        assertThat(far.value()).isLessThan(1000);
        assertThat(far.orderCost()).isEqualTo(10);
    }

    @Test
    void aSmallNeedWaitsForTheOthersAndTheRulesAllowForThat() {
        Shop shop = new Shop(STEADY + "supplier_order_cost=100 holding_rate=0.25 order_cost=0")
                .item("A", "on_hand=400")
                .item("B", "on_hand=420");
        Orders orders = shop.order();
        assertThat(orders.lines()).isEmpty();
        assertThat(orders.alerts()).extracting(OrderAlert::kind).containsOnly(Kind.WAITING);
        // The economic cycle is √(2 × 100 / (0.5 × 7300)) years, or 85 days.
        assertThat(orders.plan().items().get(0).result().policyOrThrow().reorderPoint())
                .isBetween(140 + 650.0, 140 + 950.0);
    }

    @Test
    void aBudgetGoesWhereItEarnsMostAndNamesTheRest() {
        Shop shop = new Shop(STEADY + "fill_rate= review_days=7 order_cost=0 holding_cost=1 backorder_rate=0 on_hand=0")
                .item("thin", "lost_sale_cost=1")
                .item("rich", "lost_sale_cost=5 supplier=Other")
                .item("unpriced", "lost_sale_cost=5 unit_cost=0");
        Orders orders = Items.RESTOCK.order(shop.request().orderBudget(200.0).build(), 0);
        assertThat(orders.lines())
                .extracting(line -> line.key().item() + " " + line.quantity())
                .containsExactly("thin 30.0", "rich 70.0");
        assertThat(orders.alerts())
                .extracting(alert -> alert.key().item() + ": " + alert.kind() + " " + alert.amount())
                .containsExactly("unpriced: no price null", "thin: put off 40.0");
    }

    @Test
    void aBudgetServesThisWeekBeforeTheRestOfASuppliersCycle() {
        Shop shop = new Shop(
                        STEADY
                                + "fill_rate= review_days=7 supplier_order_cost=100 order_cost=0 holding_cost=1 backorder_rate=0 on_hand=0")
                .item("thin", "lost_sale_cost=3")
                .item("rich", "lost_sale_cost=5");
        assertThat(shop.order().lines()).hasSize(2).allMatch(line -> line.quantity() > 280);
        // Each sells 70 a week at a price of 2, so this is just a week of both.
        Orders orders = Items.RESTOCK.order(shop.request().orderBudget(280.0).build(), 0);
        assertThat(orders.lines()).hasSize(2).allMatch(line -> Math.abs(line.quantity() - 70) <= 10);
    }

    @Test
    void budgetsAndMinimumsHoldWhateverTheOrderOfTheItems() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 25; trial++) {
            List<String> items = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                items.add(String.format(
                        Locale.ROOT,
                        "item=I%d supplier=S%d min_order_value=%d on_hand=%d unit_cost=%.2f pack_size=%d demand_sd=%d %s",
                        i,
                        i % 3,
                        400 * (i % 3),
                        random.nextInt(250),
                        random.nextDouble(0.5, 9),
                        1 + random.nextInt(24),
                        10 + random.nextInt(40),
                        i % 4 == 0 ? "price_breaks=0:3|200:2.5" : i % 4 == 1 ? "min_order_quantity=90" : ""));
            }
            double unlimited = value(order(items, null));
            double budget = random.nextDouble(1.1) * unlimited;
            Orders orders = order(items, budget);
            assertThat(value(orders)).isLessThanOrEqualTo(budget + 1e-6);
            assertThat(value(orders)).isGreaterThan(Math.min(budget, unlimited) - 1000);
            for (PurchaseOrder order : orders.purchaseOrders()) {
                assertThat(order.value()).isGreaterThan(400 * (order.supplier().charAt(1) - '0') - 1e-6);
            }
            Collections.reverse(items);
            assertThat(order(items, budget).purchaseOrders()).isEqualTo(orders.purchaseOrders());
        }
    }

    private static Orders order(List<String> items, Double budget) {
        Shop shop = new Shop(STEADY + "fill_rate=0.95");
        items.forEach(pairs -> shop.item(Items.of(pairs).get(Fields.ITEM), pairs));
        return Items.RESTOCK.order(shop.request().orderBudget(budget).build(), 0);
    }

    private static double value(Orders orders) {
        return orders.purchaseOrders().stream()
                .mapToDouble(PurchaseOrder::value)
                .sum();
    }
}
