package dev.restock.planner;

import static dev.restock.planner.Items.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.planner.result.Policy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceOptimaTest {
    static Stream<Arguments> bruteForced() {
        List<Map<String, String>> items = Items.reference("optimal-items.csv");
        List<Map<String, String>> answers = Items.reference("optimal-answers.csv");
        assertThat(items).hasSize(120).hasSameSizeAs(answers);
        return IntStream.range(0, items.size()).mapToObj(i -> Arguments.of(items.get(i), answers.get(i)));
    }

    static List<Map<String, String>> peerCases() {
        return Items.reference("peer-cases.csv");
    }

    @ParameterizedTest
    @MethodSource("bruteForced")
    void matchesBruteForce(Map<String, String> item, Map<String, String> answer) {
        Policy policy = Items.RESTOCK.solve(Items.of(item)).policyOrThrow();
        assertThat(policy.cost().total()).isCloseTo(number(answer, "annual_cost"), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @MethodSource("peerCases")
    void matchesStockpyl(Map<String, String> row) {
        Policy policy = Items.RESTOCK.solve(Items.of(row)).policyOrThrow();
        double percent = row.get("demand_model").equals("poisson") ? 0 : 1e-4;
        assertThat(policy.cost().total()).isCloseTo(number(row, "answer_annual_cost"), withinPercentage(1e-4));
        assertThat(policy.reorderPoint()).isCloseTo(number(row, "answer_reorder_point"), withinPercentage(percent));
        assertThat(policy.orderQuantity()).isCloseTo(number(row, "answer_order_quantity"), withinPercentage(percent));
    }

    @Test
    void solvesThePapersFirstExample() {
        Policy policy = Items.policy(Items.PAPER + "backorder_decay=inf");
        assertThat(policy.cost().total()).isCloseTo(3922.478, within(0.001));
        assertThat(policy.orderQuantity()).isCloseTo(120.81, within(0.01));
        assertThat(policy.reorderPoint()).isCloseTo(73.32, within(0.01));
        assertThat(policy.leadTimeDays()).isEqualTo(28);
    }
}
