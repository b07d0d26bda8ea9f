package dev.restock.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import dev.restock.api.Guesser;
import dev.restock.api.Surcharge;
import dev.restock.api.Uniform;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** The contracts must catch wrong plugins. None of these is registered, so all fail {@code isFoundAndLoads}. */
class WrongPluginsTest {
    private static List<String> failures(PluginContract<?> contract) {
        List<String> failed = new ArrayList<>();
        for (var check : AnnotationSupport.findAnnotatedMethods(
                contract.getClass(), Test.class, HierarchyTraversalMode.TOP_DOWN)) {
            try {
                ReflectionSupport.invokeMethod(check, contract);
            } catch (AssertionError e) {
                failed.add(check.getName());
            }
        }
        return failed;
    }

    @Test
    void aRightModelFailsOnlyForNotBeingRegistered() {
        assertThat(failures(new DemandModelContract(new Uniform()) {})).containsExactly("isFoundAndLoads");
    }

    @ParameterizedTest
    @CsvSource({
        "mean, 1.001, keepsTheMeanThatItIsGiven",
        "over, 1.01, meanAndVarianceGrowInProportionToTime",
        "exceedance, -1, tailFallsFromOneToZero",
        "exceedance, 0.99, shortageAgreesWithTail",
        "expectedShortage, 0.99, shortageIsPossibleForTheMoments",
        "expectedShortage, NaN, changesWithTimeWithoutJumps",
        "shortageIntegral, 1.001, integralAgreesWithShortage",
        "inverseExceedance, 1.001, inverseAgreesWithTail",
        "sample, 1.05, samplesAgreeWithTailAndMoments"
    })
    void aModelWithOneWrongMethodFails(String spoiled, double factor, String check) {
        Uniform wrong = new Uniform() {
            @Override
            protected double answer(String method, double right) {
                return method.equals(spoiled) ? factor * right : right;
            }
        };

        assertThat(failures(new DemandModelContract(wrong) {})).contains(check);
    }

    private static List<String> failures(List<Double> breakpoints, DoubleUnaryOperator cost) {
        return failures(new CrashingCostContract(new Surcharge(breakpoints, cost)) {
            @Override
            protected List<Values> examples() {
                return List.of(Values.NONE);
            }
        });
    }

    @Test
    void wrongCrashingCostsFail() {
        assertThat(failures(List.of(14.0, 7.0), days -> 14 - days))
                .containsExactlyInAnyOrder("isFoundAndLoads", "asksForItsFields");
        assertThat(failures(List.of(7.0, 14.0), days -> 0)).contains("breakpointsDescend", "expeditedPartsAddUp");
        assertThat(failures(List.of(14.0, 7.0), days -> days)).contains("shorterCostsNoLess");
        assertThat(failures(List.of(14.0, 7.0), days -> 14 / days)).contains("isStraightIfItSaysSo");
    }

    @Test
    void aWrongEstimatorFails() {
        assertThat(failures(new EstimatorContract(new Guesser("guesser", 35)) {}))
                .contains(
                        "findsTwoClearHumps",
                        "sharesTheVarianceWhenAsked",
                        "reportsTheLikelihoodOfItsFit",
                        "repeatsItselfAndLeavesTheSampleAlone",
                        "copesWithPoorSamples");
    }

    /** Forecasts a multiple of the mean of the periods, where an unknown one counts as {@code unknown}. */
    private record Averager(double multiple, double unknown) implements Forecaster, ForecastModel {
        @Override
        public int apiVersion() {
            return API_VERSION;
        }

        @Override
        public String name() {
            return "averager";
        }

        @Override
        public String description() {
            return describe();
        }

        @Override
        public String describe() {
            return "The mean.";
        }

        @Override
        public ForecastModel learn(List<DemandSeries> sample, ForecastHorizon horizon) {
            return this;
        }

        @Override
        public DemandForecast forecast(DemandSeries item, int periods) {
            double mean = Arrays.stream(item.quantities())
                    .map(sold -> Double.isNaN(sold) ? unknown : sold)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            return mean == 0
                    ? null
                    : DemandForecast.of(
                            DoubleStream.generate(() -> multiple * mean)
                                    .limit(periods)
                                    .toArray(),
                            DoubleStream.generate(() -> 2 * mean).limit(periods).toArray(),
                            new double[periods]);
        }
    }

    @Test
    void wrongForecastersFail() {
        assertThat(failures(new ForecasterContract(new Averager(1, Double.NaN)) {}))
                .containsExactly("isFoundAndLoads");
        assertThat(failures(new ForecasterContract(new Averager(1.1, Double.NaN)) {}))
                .contains("forecastsSteadyDemandNearItsMeanAndSpread");
        assertThat(failures(new ForecasterContract(new Averager(1, 0)) {})).contains("unknownPeriodsAreNotZeros");
    }
}
