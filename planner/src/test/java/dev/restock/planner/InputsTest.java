package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    private static final String PLAIN =
            "annual_demand=520 demand_sd=4 order_cost=50 holding_cost=2 lost_sale_cost=10 lead_time_days=14 ";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "order_cost=-5; order_cost: -5 is negative. Use 0 or more.",
                "defect_rate=15; defect_rate: 15 is not below 1. For 15 percent, write 0.15 or 15%.",
                "max_backorder_rate=1.2; max_backorder_rate: 1.2 is above 1.",
                "demand_sd=NaN; demand_sd: 'NaN' is not a number.",
                "holding_cost=1e999; holding_cost: '1e999' is not a number.",
                "lead_time_components=5:9:1; lead_time_components: in '5:9:1' the least duration 9 is above the normal 5.",
                "lead_time_quotes=7:1|7:2; lead_time_quotes: 7 days are quoted twice.",
                "price_breaks=0:10|500; price_breaks: '500' is not of the form quantity:price.",
                "method=best; method: 'best' is not known. Use one of published, optimal, operational.",
            })
    void aBadValueNamesFileLineFieldAndRemedy(String pair, String message) {
        assertThatThrownBy(() -> Items.of(PLAIN + pair))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("items.csv, line 2, " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "lead_time_days=; lead_time_days: is missing. Give --lead-time-days",
                "demand_sd=; demand_sd: is missing.",
                "annual_demand=; demand_mean: is missing.",
                "holding_cost=; holding_cost: is missing.",
                "holding_cost= holding_rate=25%; unit_cost: is missing.",
                "demand_model=weibull; demand_model: the plugin 'weibull' is not installed.",
                "demand_model=negative-binomial demand_sd=1; demand_sd: 1 is below 3.16228",
                "review_days=7; review_days: method optimal cannot honour it.",
                "method=published stockout_probability=0.1 pack_size=6; pack_size: method published cannot honour it.",
                "method=published; stockout_probability: is missing.",
                "method=published stockout_probability=0.1 min_lead_time_days=7 crashing_scale=3; crashing: method published tries only breakpoints",
                "min_order_quantity=100 max_order_quantity=50; min_order_quantity: 100 contradicts max_order_quantity",
                "min_order_quantity=30 max_order_quantity=40 pack_size=25; max_order_quantity: leaves no lot that is a multiple of pack_size",
                "order_quantity=30 pack_size=25; order_quantity: contradicts pack_size",
                "reorder_point=20 stockout_probability=0.05; reorder_point: contradicts stockout_probability 0.05",
                "reorder_point=20 fill_rate=0.99 max_order_quantity=50; reorder_point: contradicts fill_rate 0.99 with max_order_quantity",
                "method=operational reorder_point=20 stockout_probability=0.05; reorder_point: contradicts stockout_probability 0.05",
                "backorder_discount=11; backorder_discount: 11 is above lost_sale_cost",
                "backorder_rate=0.5 backorder_decay=2; backorder_rate: contradicts backorder_decay",
                "lead_time_quotes=14:0|7:20 fixed_lead_time_days=10; fixed_lead_time_days: 10 contradicts the lead times on offer, 14 or 7 days.",
                "lead_time_quotes=14:0|7:20 lead_time_components=14:7:1; lead_time_quotes: contradicts lead_time_components",
                "order_cost=0 demand_sd=0; order_cost: is so low that the best lot is next to nothing.",
            })
    void anUnusableItemGetsAReason(String pairs, String message) {
        Result result = Items.RESTOCK.solve(Items.of(PLAIN + pairs));
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.notes()).singleElement().asString().startsWith("items.csv, line 2, " + message);
    }

    @ParameterizedTest
    @CsvSource({
        "published, demand_sd=0, 20",
        "optimal, demand_sd=0, 20",
        "published, lead_time_days=0, 0",
        "optimal, lead_time_days=0, 0",
        "operational, demand_sd=0, 20"
    })
    void withoutRiskTheAnswerIsTheEconomicOrderQuantity(String method, String pair, double reorderPoint) {
        Policy policy = Items.policy(PLAIN + "stockout_probability=0.1 method=" + method + " " + pair);
        assertThat(policy.orderQuantity()).isCloseTo(Math.sqrt(2 * 520 * 50 / 2.0), within(0.01));
        assertThat(policy.reorderPoint()).isCloseTo(reorderPoint, within(0.01));
        assertThat(policy.cost().total()).isCloseTo(Math.sqrt(2 * 520 * 50 * 2.0), within(0.01));
    }

    @Test
    void anItemWithoutDemandIsSkipped() {
        Result result = Items.RESTOCK.solve(Items.of(PLAIN + "annual_demand=0"));
        assertThat(result.status()).isEqualTo(Status.SKIPPED);
        assertThat(result.notes()).containsExactly("There is no demand, so there is nothing to order.");
    }

    @Test
    void moneyIsNeverInvented() {
        Result result = Items.RESTOCK.solve(Items.of("demand_mean=10 demand_sd=8 lead_time_days=28"));
        assertThat(result.policy().cost()).isNull();
        assertThat(result.policy().orderQuantity()).isEqualTo(40);
        assertThat(result.policy().expectedFillRate()).isCloseTo(0.95, within(1e-9));
        assertThat(result.defaults())
                .contains("order_cover_days = 28", "fill_rate = 95%", "backorder_rate = 100%", "period = week");
    }

    @Test
    void anItemsOwnComponentsBeatAGeneralLeadTime() {
        Values own = Items.of(Items.PAPER);
        assertThat(Items.RESTOCK.solve(own.over(Items.of("lead_time_days=5"))).policy())
                .isEqualTo(Items.RESTOCK.solve(own).policy());
        assertThat(Items.policy(Items.PAPER + "lead_time_days=35").leadTimeDays())
                .isEqualTo(35);
    }

    @ParameterizedTest
    @CsvSource({"31, 0, 0", "30, 0, 50", "10, 20, 50", "-20, 0, 100", "-19, 0, 50"})
    void ordersWholeLotsWhileAtOrBelowTheReorderPoint(int onHand, int onOrder, double expected) {
        Result result = Items.RESTOCK.solve(
                Items.of(PLAIN + "order_quantity=50 reorder_point=30 on_hand=" + onHand + " on_order=" + onOrder));
        assertThat(result.orderNow()).isEqualTo(expected);
    }

    /** Wild but valid inputs end in finite figures that meet their targets, or in a reason that names a field. */
    @Test
    void extremeItemsNeverGiveNaNOrAnUnexplainedFailure() {
        Random random = new Random(5);
        String[] models = {"normal-mixture", "distribution-free", "gamma", "poisson", "negative-binomial", "empirical"};
        for (int i = 0; i < 600; i++) {
            double mean = Math.pow(10, random.nextDouble(-3, 6));
            String item = "demand_values=0|1|1|7 mixture_weight=0.1 mixture_separation=5 demand_model=" + models[i % 6]
                    + " method=" + pick(random, "optimal", "operational") + " demand_mean=" + mean + " demand_sd="
                    + mean * Math.pow(10, random.nextDouble(-3, 1))
                    + " order_cost=" + pick(random, "0.01", "20", "1e6") + " holding_cost="
                    + pick(random, "0.001", "1", "1e4") + " lead_time_days=" + pick(random, "0", "0.01", "14", "1000")
                    + " "
                    + pick(
                            random,
                            "lost_sale_cost=0",
                            "lost_sale_cost=0.01",
                            "lost_sale_cost=1e5",
                            "backorder_cost=3",
                            "backorder_rate=0")
                    + " "
                    + pick(
                            random,
                            "fill_rate=",
                            "fill_rate=0.01",
                            "fill_rate=0.9999",
                            "stockout_probability=0.9",
                            "stockout_probability=1e-4")
                    + " defect_rate=" + pick(random, "0", "0", "0.9");
            Values values = Items.of(item);
            Result result = Items.RESTOCK.solve(values);
            if (result.status() == Status.OK) {
                assertThat(result.policy().toString()).as(item).doesNotContain("NaN", "Infinity");
                assertThat(result.policy().expectedFillRate())
                        .as(item)
                        .isGreaterThan(values.getOr(Fields.FILL_RATE, 0.0) - 1e-6);
                assertThat(result.policy().expectedStockoutProbability())
                        .as(item)
                        .isLessThan(values.getOr(Fields.STOCKOUT_PROBABILITY, 1.0) + 1e-6);
            } else {
                assertThat(result.notes().get(0)).as(item).containsAnyOf("demand_sd: ", "order_cost: is so low");
            }
        }
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
