package dev.restock.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

/** The notes that say what a target costs, and what it does not promise. */
class BuyerNotesTest {
    private static final Restock RESTOCK = DriftingShop.RESTOCK;

    private static Values item(double mean, double spread) {
        return Values.builder()
                .set(Fields.DEMAND_MEAN, mean)
                .set(Fields.DEMAND_SD, spread)
                .set(Fields.LEAD_TIME_DAYS, 14)
                .build();
    }

    private static String notes(Result result) {
        return String.join(" ", result.notes());
    }

    @Test
    void aNormalThatIsOftenNegativeSaysWhatGammaDemandGets() {
        Result result = RESTOCK.solve(item(10, 30));
        // Over two weeks the shape is 20^2 / 1800 and the scale 90. E(X - r)+ = mean P(Y > r) - r P(X > r), where Y's
        // shape is 1 more.
        double point = result.policy().reorderPoint();
        double shape = 400.0 / 1800;
        double shortage = 20 * (1 - new GammaDistribution(shape + 1, 90).cumulativeProbability(point))
                - point * (1 - new GammaDistribution(shape, 90).cumulativeProbability(point));
        assertThat(notes(result))
                .contains(
                        "negative 32% of the time",
                        String.format(
                                Locale.ROOT,
                                "fill rate of %.1f%%",
                                100 * (1 - shortage / result.policy().orderQuantity())),
                        "demand_model gamma");
    }

    @Test
    void soundModelsGetNoSuchNote() {
        assertThat(notes(RESTOCK.solve(item(100, 30)))).doesNotContain("demand negative");
        for (String model : List.of("gamma", "negative-binomial", "distribution-free")) {
            assertThat(notes(RESTOCK.solve(item(10, 30).with(Fields.DEMAND_MODEL, model))))
                    .doesNotContain("demand negative");
        }
    }

    @Test
    void negativeSafetyStockIsExplainedUntilItsFieldLimitsIt() {
        Plan plan = RESTOCK.plan(new DriftingShop()
                .with("LOOSE", DriftingShop.steady(200))
                .with("HELD", DriftingShop.steady(200), "fill_rate=95%", "stockout_probability=20%")
                .request()
                .build());
        Result loose = DriftingShop.resultOf(plan, "LOOSE");
        assertThat(loose.policy().safetyStock()).isNegative();
        assertThat(notes(loose))
                .contains(
                        Math.round(100 * loose.policy().expectedStockoutProbability()) + "% of deliveries",
                        "stockout_probability");
        assertThat(notes(DriftingShop.resultOf(plan, "HELD"))).doesNotContain("runs out");
        assertThat(plan.summary())
                .filteredOn(line -> line.startsWith("Safety stock is negative"))
                .hasSize(1);
    }

    @Test
    void aReorderPointAboveAYearsSalesSaysWhatALowerTargetHolds() {
        Function<String, Result> planAt = target -> DriftingShop.planOf(
                new DriftingShop()
                        .with(
                                "SLOW",
                                week -> week % 2 == 0 ? 20 : 0,
                                "lead_time_days=400",
                                "unit_cost=10",
                                "calibration=off",
                                "fill_rate=" + target)
                        .request(),
                "SLOW");
        Policy lower = planAt.apply("80%").policy();
        assertThat(notes(planAt.apply("99.9%")))
                .contains(
                        "above the 520 that it sells in a year",
                        "a fill_rate of 80% would hold " + Math.round(lower.averageStock()) + " (worth "
                                + Math.round(10 * lower.averageStock()) + ")");
    }
}
