package dev.restock.planner.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.DemandForecast;
import dev.restock.api.ForecastHorizon;
import org.junit.jupiter.api.Test;

class ComingDemandTest {
    private static final DemandForecast THREE_WEEKS =
            DemandForecast.of(new double[] {10, 20, 60}, new double[] {1, 2, 3}, new double[] {0.01, 0.02, 0.03});

    @Test
    void theLevelsErrorAddsUpAcrossPeriodsAndTheNoiseDoesNot() {
        ComingDemand demand = ComingDemand.of(THREE_WEEKS, 3, 1, Double.POSITIVE_INFINITY);
        assertThat(demand.mean(0.5, 2)).isEqualTo(25);
        // Noise 0.5 + 2; level 5² 0.01 + 2 * 5 * 20 * 0.01 + 20² 0.02.
        assertThat(demand.variance(0.5, 2)).isCloseTo(2.5 + 0.25 + 2 + 8, within(1e-12));
        assertThat(demand.withSpreadTimes(2).variance(0.5, 2)).isCloseTo(4 * 12.75, within(1e-12));
        assertThat(demand.mean(10, 12)).as("beyond the forecast").isCloseTo(60, within(1e-12));
    }

    @Test
    void aPeakIsARegimeOfItsOwnAndCountsOnceInTheMean() {
        double[] means = {10, 10, 10, 410};
        StandingDemand standing = StandingDemand.of(
                ComingDemand.of(DemandForecast.of(means, means, new double[4]), 4, 1, Double.POSITIVE_INFINITY),
                0,
                new ForecastHorizon(1, 4));
        assertThat(standing.mean()).isEqualTo(110);
        assertThat(standing.regimes())
                .containsExactly(new StandingDemand.Regime(0.75, 10, 10), new StandingDemand.Regime(0.25, 410, 410));
    }
}
