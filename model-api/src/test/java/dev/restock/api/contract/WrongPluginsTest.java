package dev.restock.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.Guesser;
import dev.restock.api.Surcharge;
import dev.restock.api.Uniform;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
}
