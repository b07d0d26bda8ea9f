package dev.restock.api.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.restock.api.CrashingCost;
import dev.restock.api.Demand;
import dev.restock.api.DemandModel;
import dev.restock.api.DemandParameters;
import dev.restock.api.Estimator;
import dev.restock.api.Field;
import dev.restock.api.Guesser;
import dev.restock.api.InputException;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.PluginException;
import dev.restock.api.Plugins;
import dev.restock.api.Surcharge;
import dev.restock.api.Uniform;
import dev.restock.api.Values;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class GuardTest {
    private static final Guard GUARD = new Guard("shaky");
    private static final Map<String, ToDoubleFunction<Demand>> CALLS = Map.of(
            "mean", Demand::mean,
            "standardDeviation", Demand::standardDeviation,
            "sample", demand -> demand.sample(2, new SplittableRandom(1)),
            "exceedance", demand -> demand.over(2).exceedance(20),
            "expectedShortage", demand -> demand.overLeadTime(2).expectedShortage(20),
            "shortageIntegral", demand -> demand.over(2).shortageIntegral(15, 25),
            "inverseExceedance", demand -> demand.over(2).inverseExceedance(0.1));
    static final Set<String> METHODS = CALLS.keySet();

    private static DemandModel spoiled(String spoiledMethod, DoubleSupplier instead) {
        Uniform model = new Uniform() {
            @Override
            protected double answer(String method, double right) {
                return method.equals(spoiledMethod) ? instead.getAsDouble() : right;
            }
        };
        return new GuardedModel(model, GUARD, List.of());
    }

    private static double call(String method, DemandModel model) {
        return CALLS.get(method)
                .applyAsDouble(model.learn(new double[] {1}, Values.NONE, Plugins.of(List.of()))
                        .scaledTo(10, 3));
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void passesAnswersOnAndNamesFaults(String method) {
        assertThat(call(method, spoiled("none", () -> 0))).isEqualTo(call(method, new Uniform()));
        assertThatThrownBy(() -> call(method, spoiled(method, () -> Double.NaN)))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("Plugin 'shaky' returned NaN from " + method);
        assertThatThrownBy(() -> call(method, spoiled(method, () -> {
                    throw new NoClassDefFoundError("some/Library");
                })))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("Plugin 'shaky' failed in " + method + " with NoClassDefFoundError");
    }

    @Test
    void letsAComplaintAboutTheInputPass() {
        assertThatThrownBy(() -> spoiled("none", () -> 0).demand(DemandParameters.of(null, 1.0, Values.NONE)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("demand_mean: is missing");
    }

    /** A default that a guard inherited would silently replace the plugin's own method. */
    @Test
    void overridesEveryMethodOfTheInterfaces() throws NoSuchMethodException {
        DemandModel model = spoiled("none", () -> 0);
        Demand demand = model.demand(DemandParameters.of(10.0, 3.0, Values.NONE));
        CrashingCost crashing = crashing(List.of(7.0), 0);
        Map<Class<?>, Object> guards = Map.of(
                DemandModel.class,
                model,
                Demand.class,
                demand,
                LeadTimeDemand.class,
                demand.over(1),
                CrashingCost.class,
                crashing,
                LeadTimeCurve.class,
                crashing.curve(Values.NONE),
                Estimator.class,
                estimator(1));
        for (var guard : guards.entrySet()) {
            for (Method method : guard.getKey().getMethods()) {
                Method found = guard.getValue().getClass().getMethod(method.getName(), method.getParameterTypes());
                assertThat(found.isDefault()).as("%s is inherited", method).isFalse();
            }
        }
    }

    @Test
    void blamesAParsersFaultOnOneValue() {
        Field<Integer> field = GUARD.field(Field.of("divisor", text -> 12 / Integer.parseInt(text), "Divides twelve.")
                .withEntryKeys("by")
                .withDefault("4"));

        assertThat(Values.NONE.get(field)).isEqualTo(3);
        assertThat(field.entryKeys()).containsExactly("by");
        assertThatThrownBy(() -> field.parse("x")).hasMessage("divisor: For input string: \"x\"");
        assertThatThrownBy(() -> field.parse("0"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("divisor: Plugin 'shaky'", "ArithmeticException");
    }

    private static CrashingCost crashing(List<Double> breakpoints, double cost) {
        return new GuardedCrashing(new Surcharge(breakpoints, days -> cost), GUARD, List.of());
    }

    private static Estimator estimator(double mean) {
        return new GuardedEstimator(new Guesser("shaky", mean), GUARD, List.of());
    }

    @Test
    void namesAFaultyCurve() {
        assertThatThrownBy(() -> crashing(List.of(7.0, 14.0), 0).curve(Values.NONE))
                .hasMessageContainingAll("'shaky'", "not descending");
        assertThatThrownBy(() ->
                        crashing(List.of(7.0), Double.NaN).curve(Values.NONE).costPerOrder(7))
                .hasMessageContaining("'shaky' returned NaN from costPerOrder");
    }

    @Test
    void namesAFaultyFitAndKeepsTheSample() {
        double[] sample = {2, 1};

        assertThatThrownBy(() -> estimator(Double.NaN).fit(sample, Estimator.Variances.COMMON))
                .hasMessageContaining("'shaky' returned NaN from fit");
        assertThat(sample).containsExactly(2, 1);
    }
}
