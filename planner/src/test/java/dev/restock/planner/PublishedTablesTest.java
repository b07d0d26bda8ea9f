package dev.restock.planner;

import static dev.restock.planner.Items.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.Expedite;
import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedTablesTest {
    private static final double PRINTED = 0.003;

    /** Three cells of Table 3, as p, epsilon and theta, are printed 0.05 to 0.06 off. */
    private static final Set<String> MISPRINTED = Set.of("3 0.0 0 0.30", "3 0.4 0 0.15", "3 0.8 100 0.00");

    static List<Map<String, String>> tables2And3() {
        List<Map<String, String>> rows = Items.reference("tables-2-3.csv");
        assertThat(rows).hasSize(96);
        return rows;
    }

    static List<Map<String, String>> tables4And5() {
        List<Map<String, String>> rows = Items.reference("tables-4-5.csv");
        assertThat(rows).hasSize(32);
        return rows;
    }

    private static String common(Map<String, String> row) {
        return Items.PAPER + "method=published max_backorder_rate=" + row.get("delta") + " backorder_decay="
                + row.get("epsilon") + " defect_rate=" + row.get("theta");
    }

    @ParameterizedTest
    @MethodSource("tables2And3")
    void reproducesBothAlgorithmsAndTheValueOfInformation(Map<String, String> row) {
        String normal = common(row) + " mixture_separation=0.7 mixture_weight=" + row.get("p");
        String free = normal + " demand_model=distribution-free";
        assertPolicy(Items.policy(normal), row, "normal", "normal_cost");
        assertPolicy(Items.policy(free), row, "free", "free_cost_bound");

        Comparison comparison = Items.RESTOCK.compare(Items.of(free), "normal-mixture");
        boolean misprinted = MISPRINTED.contains(
                String.join(" ", row.get("table"), row.get("p"), row.get("epsilon"), row.get("theta")));
        double tolerance = misprinted ? 0.065 : PRINTED;
        assertThat(comparison.comparedCost()).isCloseTo(number(row, "free_cost_if_normal"), within(tolerance));
        assertThat(comparison.informationValue()).isCloseTo(number(row, "evai"), within(tolerance));
        assertThat(comparison.costRatio()).isCloseTo(number(row, "cost_ratio"), within(0.00007));
    }

    @ParameterizedTest
    @MethodSource("tables4And5")
    void reproducesTheFittedExample(Map<String, String> row) {
        assertPolicy(
                Items.policy(common(row) + " demand_sd=1.18 mixture_weight=0.53 mixture_separation=-3"),
                row,
                "mixture",
                "mixture_cost");
        assertPolicy(Items.policy(common(row) + " demand_sd=2.12"), row, "single", "single_cost");
    }

    @ParameterizedTest
    @MethodSource("tables2And3")
    void freeingTheSafetyFactorSavesTenToFifteenPercent(Map<String, String> row) {
        double optimal =
                Items.cost(common(row) + " method=optimal mixture_separation=0.7 mixture_weight=" + row.get("p"));
        assertThat(1 - optimal / number(row, "normal_cost")).isBetween(0.095, 0.155);
    }

    private static void assertPolicy(Policy policy, Map<String, String> row, String prefix, String costColumn) {
        assertThat(policy.cost().total()).isCloseTo(number(row, costColumn), within(PRINTED));
        assertThat(policy.backorderDiscount()).isCloseTo(number(row, prefix + "_discount"), within(PRINTED));
        assertThat(policy.orderQuantity()).isCloseTo(number(row, prefix + "_q"), within(0.51));
        assertThat(policy.leadTimeDays()).isEqualTo(7 * number(row, prefix + "_lead_weeks"));
    }

    @Test
    void namesTheComponentsToShorten() {
        Policy policy = Items.policy(
                Items.PAPER + "method=published lead_time_components=16:9:5:transit|20:6:1.2|20:6:0.4:paperwork");
        assertThat(policy.expedite()).containsExactly(new Expedite("paperwork", 14), new Expedite("component 2", 14));
        assertThat(policy.cost().crashing()).isCloseTo(22.4 * 600 / policy.orderQuantity(), within(1e-9));
    }

    @Test
    void takesTheLotFromEquation14WhenTheDiscountIsCapped() {
        Result result = Items.RESTOCK.solve(
                Items.of(
                        "method=published annual_demand=52 demand_sd=10 order_cost=200 holding_cost=20 lost_sale_cost=0.5 stockout_probability=0.5 lead_time_days=7"));
        double shortage = 10 / Math.sqrt(2 * Math.PI);
        assertThat(result.policy().backorderDiscount()).isEqualTo(0.5);
        assertThat(result.policy().orderQuantity())
                .isCloseTo(Math.sqrt(2 * 52 * (200 + 0.5 * shortage) / 20), within(1e-9));
        assertThat(result.notes()).contains("The discount is at its cap, the whole margin.");
    }
}
