package dev.restock.planner.internal.ordering.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.DemandModel;
import dev.restock.api.DemandParameters;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.Plugins;
import dev.restock.api.Values;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are sums over a Poisson distribution from Commons Math. */
class StockDistributionTest {
    private static LeadTimeDemand poisson(double mean) {
        Plugins plugins = Plugins.load();
        DemandModel model = plugins.all(DemandModel.class).stream()
                .filter(one -> one.name().equals("poisson"))
                .findFirst()
                .orElseThrow();
        return model.demand(DemandParameters.of(mean, null, Values.NONE)).over(1);
    }

    private static double expectation(double mean, DoubleUnaryOperator of) {
        PoissonDistribution demand = new PoissonDistribution(null, mean, 1e-12, 1000);
        return IntStream.range(0, (int) (3 * mean) + 40)
                .mapToDouble(units -> demand.probability(units) * of.applyAsDouble(units))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "6, 5, 0",
        "6, 5, 0.5",
        "6, 5, 1",
        "-3, 2, 0",
        "-3, 2, 0.5",
        "400, 390, 0",
        "400, 390, 1",
        "10, 300, 0.5"
    })
    void twoStretchesOfDemandLeaveWhatTheDirectSumGives(double stock, double mean, double waiting) {
        DoubleBinaryOperator after = (level, units) ->
                level - Math.min(units, Math.max(0, level)) - waiting * Math.max(0, units - Math.max(0, level));
        StockDistribution once = StockDistribution.certain(stock).after(poisson(mean), waiting, true);
        double spread = Math.sqrt(mean);
        assertThat(once.mean())
                .isCloseTo(expectation(mean, units -> after.applyAsDouble(stock, units)), within(0.01 * spread));
        assertThat(once.plus(4).after(poisson(5), waiting, true).mean())
                .isCloseTo(
                        expectation(
                                mean,
                                first -> expectation(
                                        5,
                                        second -> after.applyAsDouble(after.applyAsDouble(stock, first) + 4, second))),
                        within(0.03 * spread));

        Shortfall shortfall = new Shortfall(once, once.tableOf(poisson(mean), true));
        DoubleUnaryOperator missing = added -> expectation(
                mean,
                first -> expectation(mean, second -> Math.max(0, second - after.applyAsDouble(stock, first) - added)));
        if (stock > 0 && mean < 100) {
            assertThat(shortfall.missing(3)).isCloseTo(missing.applyAsDouble(3), within(0.01));
            assertThat(shortfall.left(3)).isCloseTo(3 + once.mean() - mean + missing.applyAsDouble(3), within(0.01));
            assertThat(shortfall.missingIntegral(2, 4))
                    .isCloseTo(
                            missing.applyAsDouble(2) / 2 + missing.applyAsDouble(3) + missing.applyAsDouble(4) / 2,
                            within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({"3", "400"})
    void aLossTableFollowsItsDistributionInsideAndOutsideItsNodes(double mean) {
        LossTable table = LossTable.of(poisson(mean), true);
        double spread = Math.sqrt(mean);
        for (double score : new double[] {-40, -2, 0, 0.3, 2, 120}) {
            double level = mean + score * spread;
            assertThat(table.loss(level))
                    .isCloseTo(expectation(mean, units -> Math.max(0, units - level)), within(0.002 * spread));
            assertThat(table.integral(level, mean + 130 * spread))
                    .isCloseTo(
                            expectation(mean, units -> Math.pow(Math.max(0, units - level), 2) / 2),
                            within(0.004 * mean));
        }
    }
}
