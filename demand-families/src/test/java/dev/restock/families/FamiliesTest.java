package dev.restock.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Plugins;
import dev.restock.api.Values;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed forms against plain sums over Commons Statistics' distributions. */
class FamiliesTest {
    static Stream<Arguments> counts() {
        return Stream.of(
                Arguments.of(new CountDemand(0.3, 0), PoissonDistribution.of(0.3)),
                Arguments.of(new CountDemand(900, 0), PoissonDistribution.of(900)),
                Arguments.of(new CountDemand(6, 3), PascalDistribution.of(2, 0.25)),
                Arguments.of(new CountDemand(450, 9), PascalDistribution.of(50, 0.1)),
                Arguments.of(new CountDemand(199, 199), PascalDistribution.of(1, 0.005)),
                Arguments.of(new CountDemand(3960, 99), PascalDistribution.of(40, 0.01)));
    }

    @ParameterizedTest
    @MethodSource("counts")
    void countLossesMatchTheirSums(LeadTimeDemand demand, DiscreteDistribution reference) {
        for (double score : new double[] {-3, -0.5, 0, 1, 4, 8}) {
            double level = demand.mean() + score * demand.standardDeviation();
            double loss = 0;
            double integral = 0;
            for (int count = 0; count < 15_000; count++) {
                double above = Math.max(0, count - level);
                double beyond = Math.max(0, above - 2.5);
                loss += reference.probability(count) * above;
                integral += reference.probability(count) * (above * above - beyond * beyond) / 2;
            }
            assertThat(demand.exceedance(level))
                    .isCloseTo(reference.survivalProbability((int) Math.floor(level)), withinPercentage(1e-4));
            assertThat(demand.expectedShortage(level)).isCloseTo(loss, within(1e-9));
            assertThat(demand.shortageIntegral(level, level + 2.5))
                    .isCloseTo(integral, within(1e-8 + 1e-10 * integral));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 70, 400})
    void aCountTailDoesNotDependOnWhatWasAskedBefore(double overdispersion) {
        LeadTimeDemand used = new CountDemand(40, overdispersion);
        for (double level : new double[] {9000, 0, 1, 50, 3, 1500, 4094, 4095, 4096, 700}) {
            assertThat(used.expectedShortage(level))
                    .isEqualTo(new CountDemand(40, overdispersion).expectedShortage(level));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.3, 1, 2, 7.5, 60, 999, 4000})
    void gammaTailsMatchTheLibrary(double shape) {
        LeadTimeDemand demand = new GammaDemand(shape, 1);
        GammaDistribution reference = GammaDistribution.of(shape, 1);
        for (double level = 1e-3; level < 2 * shape + 200; level *= 1.02) {
            double expected = reference.survivalProbability(level);
            assertThat(demand.exceedance(level)).isCloseTo(expected, within(1e-10 * expected + 1e-300));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 7.5, 4000})
    void gammaShortageMatchesThePartialMean(double shape) {
        LeadTimeDemand demand = new GammaDemand(shape, 3);
        double level = demand.mean() + demand.standardDeviation();
        double expected = 3 * shape * GammaDistribution.of(shape + 1, 3).survivalProbability(level)
                - level * GammaDistribution.of(shape, 3).survivalProbability(level);
        assertThat(demand.expectedShortage(level)).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void empiricalPeriodsAddUpLikeDice() {
        Demand die = new EmpiricalModel()
                .learn(new double[] {1, 2, 3, 4, 5, 6}, Values.NONE, Plugins.of(List.of()))
                .scaledTo(3.5, Math.sqrt(35.0 / 12));
        assertThat(die.over(2).exceedance(9)).isCloseTo(6.0 / 36, within(1e-12));
        assertThat(die.over(3).expectedShortage(16)).isCloseTo(5.0 / 216, within(1e-12));
        assertThat(die.over(2.5).standardDeviation()).isCloseTo(Math.sqrt(2.5 * 35 / 12), within(1e-9));
    }
}
