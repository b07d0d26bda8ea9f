package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Explanation.Constraint;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Supplier rules, fixed decisions and explanations. */
class DecisionsTest {
    private static final String CERTAIN =
            "annual_demand=1000 demand_sd=0 lead_time_days=7 order_cost=50 holding_rate=20% stockout_probability=0.5 ";

    @ParameterizedTest
    @ValueSource(strings = {"optimal", "operational"})
    void takesAPriceBreakOnlyWhereItPays(String method) {
        // At 500 units: 9500 for the goods, 100 for orders and 475 for holding, against 10447 at the list price.
        Policy taken = Items.policy(CERTAIN + "price_breaks=0:10|500:9.5 method=" + method);
        assertThat(taken.orderQuantity()).isEqualTo(500);
        assertThat(taken.cost().total()).isCloseTo(10_075, within(0.02));
        assertThat(Items.RESTOCK
                        .solve(Items.of(CERTAIN + "price_breaks=0:10|500:9.5 method=" + method))
                        .notes())
                .anyMatch(note -> note.contains("includes purchases"));

        Policy declined = Items.policy(CERTAIN + "price_breaks=0:10|5000:9.9 method=" + method);
        assertThat(declined.orderQuantity()).isCloseTo(Math.sqrt(50_000), within(0.01));
    }

    @Test
    void packsAreChosenByCostAndNotByRounding() {
        // The free lot is 223.6, nearer to 155 than to 310; yet 310 costs 471.3 and 155 costs 477.6.
        assertThat(Items.policy(CERTAIN + "unit_cost=10 pack_size=155").orderQuantity())
                .isEqualTo(310);
    }

    @Test
    void fractionalPacksStayTidy() {
        assertThat(Items.policy(CERTAIN + "unit_cost=10 pack_size=0.1 max_order_quantity=0.3")
                        .orderQuantity())
                .isEqualTo(0.3);
    }

    @Test
    void onlyQuotedLeadTimesAreBought() {
        String item = Items.PAPER + "lead_time_components= lead_time_quotes=56:0|21:30|7:400";
        assertThat(Items.policy(item).leadTimeDays()).isEqualTo(21);
        assertThat(Items.RESTOCK.explain(Items.of(item)).leadTimes())
                .extracting(Policy::leadTimeDays)
                .containsExactly(56.0, 21.0, 7.0);
    }

    @Test
    void aCeilingOnAFixedReorderPointPutsTheLeadTimeInsideASegment() {
        // The ceiling of 50% holds while mean demand over the lead time is at most 50 units: 35 days.
        Policy policy = Items.policy(
                "demand_mean=10 demand_sd=3 order_cost=20 holding_cost=1 stockout_probability=0.5 reorder_point=50 lead_time_components=56:7:2");
        assertThat(policy.leadTimeDays()).isCloseTo(35, within(1e-4));
    }

    @Test
    void pricesTodaysPolicyAndShowsTheSaving() {
        // The published policy's reorder point, 3 weeks of demand and 0.8416 standard deviations, at its own lot.
        Result result = Items.RESTOCK.solve(
                Items.of(
                        Items.PAPER
                                + "backorder_decay=inf order_quantity=166.2 reorder_point=44.8195 backorder_discount=77.77 fixed_lead_time_days=21"));
        assertThat(result.policy().cost().total()).isCloseTo(4513.274, within(2.5));
        assertThat(result.best().cost().total()).isCloseTo(3922.478, within(0.001));
        assertThat(result.saving()).isCloseTo(4513.274 - 3922.478, within(2.5));
    }

    @Test
    void aPolicyThatMissesItsTargetIsStillPriced() {
        Result result = Items.RESTOCK.solve(Items.of(Items.PAPER + "order_quantity=100 reorder_point=36"));
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(result.notes()).contains("This policy misses stockout_probability.");
    }

    @Test
    void explainsWhichConstraintBindsAndWhatItCosts() {
        Explanation explanation =
                Items.RESTOCK.explain(Items.of(Items.PAPER + "backorder_decay=inf min_order_quantity=200"));
        Map<String, Constraint> constraints = explanation.constraints().stream()
                .collect(Collectors.toMap(Constraint::field, constraint -> constraint));
        assertThat(constraints.get("stockout_probability").binds()).isFalse();
        assertThat(constraints.get("min_order_quantity").binds()).isTrue();
        assertThat(constraints.get("min_order_quantity").annualCost())
                .isCloseTo(explanation.result().policy().cost().total() - 3922.478, within(0.001));
        // Three orders a year, each 2 dearer.
        assertThat(explanation.sensitivities())
                .filteredOn(input -> input.field().equals("order_cost"))
                .singleElement()
                .satisfies(input -> assertThat(input.costChange()).isCloseTo(6, within(1e-6)));
    }

    @Test
    void comparingAModelWithItselfIsWorthNothing() {
        assertThat(Items.RESTOCK
                        .compare(Items.of(Items.PAPER), "normal-mixture")
                        .informationValue())
                .isCloseTo(0, within(1e-6));
        assertThat(Items.RESTOCK
                        .compare(Items.of(Items.PAPER + "demand_model=distribution-free"), "gamma")
                        .informationValue())
                .isGreaterThan(1);
    }

    @Test
    void waitingMayBePlannedWithANegativeReorderPoint() {
        // The economic order quantity with backorders: Q = sqrt(2AD(h + b)/(hb)) = 400, and a quarter of it waits.
        Policy policy = Items.policy(
                "method=operational annual_demand=1200 demand_sd=0 lead_time_days=0 order_cost=50 holding_cost=1 backorder_cost_per_year=3");
        assertThat(policy.orderQuantity()).isCloseTo(400, within(0.01));
        assertThat(policy.reorderPoint()).isCloseTo(-100, within(0.01));
    }

    /** Tries every whole lot and reorder point near the answer, as fixed policies. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "demand_model=poisson demand_mean=0.4 fill_rate=0.97",
                "demand_model=poisson demand_mean=3 lost_sale_cost=9",
                "demand_model=negative-binomial demand_mean=2 demand_sd=3 fill_rate=0.95",
                "demand_model=negative-binomial demand_mean=1 demand_sd=2 stockout_probability=0.1 backorder_cost=1"
            })
    void wholeUnitPoliciesAreTheCheapestThatMeetTheTargets(String demand) {
        Values item =
                Items.of("method=operational order_cost=8 holding_cost=4 lead_time_days=21 review_days=7 " + demand);
        double cheapest = Double.POSITIVE_INFINITY;
        for (double lot = 1; lot <= 50; lot++) {
            for (double point = -1; point <= 30; point++) {
                Result fixed = Items.RESTOCK.solve(
                        item.with(Fields.ORDER_QUANTITY, lot).with(Fields.REORDER_POINT, point));
                boolean misses = fixed.notes().stream().anyMatch(note -> note.contains("misses"));
                cheapest = misses
                        ? cheapest
                        : Math.min(cheapest, fixed.policy().cost().total());
            }
        }
        assertThat(Items.RESTOCK.solve(item).policy().cost().total()).isCloseTo(cheapest, withinPercentage(1e-7));
    }
}
