package dev.restock.crashing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.restock.api.CrashingCost;
import dev.restock.api.Expedite;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.SharedFields;
import dev.restock.api.Values;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static LeadTimeCurve curve(CrashingCost plugin, String... texts) {
        Values.Builder values = Values.builder().set(SharedFields.LEAD_TIME_DAYS, 56);
        for (int i = 0; i < texts.length; i++) {
            values.parse(plugin.fields().get(i), texts[i]);
        }
        return plugin.curve(values.build());
    }

    @Test
    void componentsInAnyOrderGiveThePapersBreakpoints() {
        LeadTimeCurve curve = curve(new PiecewiseLinearCrashing(), "16:9:5|20:6:0.4|20:6:1.2");
        assertThat(curve.breakpoints()).containsExactly(56.0, 42.0, 28.0, 21.0);
        assertThat(curve.breakpoints().stream().mapToDouble(curve::costPerOrder).toArray())
                .containsExactly(new double[] {0, 5.6, 22.4, 57.4}, within(1e-12));
        assertThat(curve.expedite(40)).containsExactly(new Expedite("component 2", 14), new Expedite("component 3", 2));
    }

    @Test
    void aComponentThatCannotShrinkAddsNoBreakpoint() {
        assertThat(curve(new PiecewiseLinearCrashing(), "10:10:0|5:0:2").breakpoints())
                .containsExactly(15.0, 10.0);
    }

    @Test
    void thePowerCurveFollowsItsFormula() {
        assertThat(curve(new PowerCrashing(), "7", "10", "2").costPerOrder(14)).isEqualTo(150);
        assertThatThrownBy(() -> curve(new PowerCrashing(), "60", "10"))
                .hasMessageContaining("min_lead_time_days: 60 is above lead_time_days");
    }

    @Test
    void quotesAreSortedFromTheLongest() {
        LeadTimeCurve curve = curve(new QuotedCrashing(), "7:400|56:0|21:120");
        assertThat(curve.breakpoints()).containsExactly(56.0, 21.0, 7.0);
        assertThat(curve.costPerOrder(21)).isEqualTo(120);
    }
}
