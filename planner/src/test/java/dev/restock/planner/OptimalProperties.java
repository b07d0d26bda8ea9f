package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.MixtureShape;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Policy;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class OptimalProperties {
    private static final double ROUNDING = 1e-7;

    @Property(seed = "1")
    void noFeasibleNearbyOrRandomPolicyIsCheaper(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        Policy best = item.solve();
        double cost = best.cost().total();
        assertThat(item.cost(
                        best.orderQuantity(), best.safetyFactor(), best.backorderDiscount(), best.leadTimeDays(), 1e-9))
                .as("%s", item)
                .isCloseTo(cost, withinPercentage(1e-6));
        assertThat(item.allowed(best.orderQuantity())).isEqualTo(best.orderQuantity());

        Random random = new Random(seed);
        double cheapest = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < 600; trial++) {
            double reach = Math.pow(10, 0.5 - trial % 6 * 0.7);
            double lot = item.allowed(best.orderQuantity() * Math.exp(0.3 * reach * random.nextGaussian()));
            double factor = Math.max(0, best.safetyFactor() + reach * random.nextGaussian());
            double discount = Math.min(
                    item.get("lost_sale_cost"),
                    best.backorderDiscount() * Math.exp(0.1 * reach * random.nextGaussian()));
            double days = Math.max(
                    item.days(1), Math.min(item.days(0), best.leadTimeDays() + 10 * reach * random.nextGaussian()));
            cheapest = Math.min(cheapest, item.cost(lot, factor, discount, days, 0));
        }
        assertThat(cheapest).as("%s", item).isFinite().isGreaterThan(cost * (1 - ROUNDING));
    }

    @Property(seed = "2")
    void noFixedSafetyFactorOrLeadTimeIsCheaper(@ForAll long seed) {
        assertNoneCheaperOnAGrid(new RandomItem(seed));
    }

    @Property(seed = "7", tries = 60)
    void norIsOneUnderTheOtherFamilies(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        String model = List.of("gamma", "poisson", "negative-binomial").get(Math.floorMod(seed, 3));
        item.cells.put("demand_model", model);
        item.put("mixture_weight", 0);
        item.put("annual_demand", Math.sqrt(item.get("annual_demand")) * 5);
        item.put("demand_sd", Math.sqrt(item.get("annual_demand") / 52) * (model.equals("poisson") ? 1 : 2));
        assertNoneCheaperOnAGrid(item);
    }

    private static void assertNoneCheaperOnAGrid(RandomItem item) {
        double cost = item.solve().cost().total();
        Values values = Items.of(item.cells);
        double spread = item.get("demand_sd") * MixtureShape.of(values).spreadRatio();
        double cheapest = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= 6; step++) {
            double days = item.days(1) + (item.days(0) - item.days(1)) * step / 6;
            Values atDays = values.with(Fields.FIXED_LEAD_TIME_DAYS, days);
            cheapest = Math.min(
                    cheapest, Items.RESTOCK.solve(atDays).policyOrThrow().cost().total());
            for (double factor = 0; factor < 9; factor += 0.23) {
                Policy policy = Items.RESTOCK
                        .solve(atDays.with(
                                Fields.REORDER_POINT,
                                item.get("annual_demand") / 364 * days + factor * spread * Math.sqrt(days / 7)))
                        .policy();
                cheapest = policy == null
                        ? cheapest
                        : Math.min(cheapest, policy.cost().total());
            }
        }
        assertThat(cheapest).as("%s", item).isGreaterThan(cost * (1 - ROUNDING));
    }

    @Property(seed = "3")
    void aTighterTargetNeverCostsLess(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        double cost = item.solve().cost().total();
        item.put("fill_rate", (1 + Math.max(0.9, item.get("fill_rate"))) / 2);
        double fuller = item.solve().cost().total();
        item.put("stockout_probability", 0.005);
        assertThat(fuller).as("%s", item).isGreaterThan(cost * (1 - ROUNDING));
        assertThat(item.solve().cost().total()).as("%s", item).isGreaterThan(fuller * (1 - ROUNDING));
    }

    @Property(seed = "4")
    void theWorstCaseNeverCostsLessThanNormalDemand(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        item.cells.put("demand_model", "normal-mixture");
        double normal = item.solve().cost().total();
        item.cells.put("demand_model", "distribution-free");
        assertThat(item.solve().cost().total()).as("%s", item).isGreaterThan(normal * (1 - ROUNDING));
    }

    @Property(seed = "5")
    void anotherCurrencyOnlyScalesTheCost(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        Policy before = item.solve();
        item.scale(137, "order_cost", "holding_cost", "defective_holding_cost", "inspection_cost", "lost_sale_cost");
        item.scaleCrashing(137);
        Policy after = item.solve();
        assertThat(after.cost().total()).isCloseTo(137 * before.cost().total(), withinPercentage(1e-5));
        assertThat(after.orderQuantity()).isCloseTo(before.orderQuantity(), withinPercentage(0.1));
    }

    /** The binomial count of defects is the one term that depends on the unit, so there are none. */
    @Property(seed = "6")
    void anotherUnitOnlyScalesTheQuantities(@ForAll long seed) {
        RandomItem item = new RandomItem(seed);
        item.put("defect_rate", 0);
        Policy before = item.solve();
        item.scale(1000, "annual_demand", "demand_sd", "pack_size", "min_order_quantity", "max_order_quantity");
        item.scale(
                0.001,
                "holding_cost",
                "defective_holding_cost",
                "inspection_cost",
                "lost_sale_cost",
                "backorder_decay");
        Policy after = item.solve();
        assertThat(after.cost().total()).isCloseTo(before.cost().total(), withinPercentage(1e-5));
        assertThat(after.orderQuantity()).isCloseTo(1000 * before.orderQuantity(), withinPercentage(0.1));
        assertThat(after.reorderPoint()).isCloseTo(1000 * before.reorderPoint(), withinPercentage(0.1));
    }
}
