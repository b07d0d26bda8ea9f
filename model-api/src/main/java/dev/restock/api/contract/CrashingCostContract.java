package dev.restock.api.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.restock.api.CrashingCost;
import dev.restock.api.Expedite;
import dev.restock.api.InputException;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.LeadTimeCurve.Between;
import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What the planner relies on in a {@link CrashingCost}: lead times descend, costs are finite and not negative, a curve
 * that can be bought anywhere costs more as it shortens and is straight if it says so, and the parts to expedite add up.
 */
public abstract class CrashingCostContract extends PluginContract<CrashingCost> {
    private static final double ROUNDING = 1e-9;
    private static final int STEPS = 8;

    /** Creates the tests of this crashing cost. */
    protected CrashingCostContract(CrashingCost cost) {
        super(cost);
    }

    /** Returns the items to test with; see {@link #fields}. */
    protected abstract List<Values> examples();

    private List<LeadTimeCurve> curves() {
        assertFalse(examples().isEmpty(), "there are no examples");
        return examples().stream().map(plugin::curve).toList();
    }

    /** Returns lead times that can be bought, longest first. */
    private static List<Double> onOffer(LeadTimeCurve curve) {
        List<Double> ends = curve.breakpoints();
        List<Double> days = new ArrayList<>();
        for (int i = 0; i < ends.size(); i++) {
            days.add(ends.get(i));
            for (int step = 1; step < STEPS && i + 1 < ends.size() && curve.between() != Between.NOTHING; step++) {
                days.add(ends.get(i) + (ends.get(i + 1) - ends.get(i)) * step / STEPS);
            }
        }
        return days;
    }

    @Test
    final void asksForItsFields() {
        assertThrows(InputException.class, () -> plugin.curve(Values.NONE), "a curve without any field");
    }

    @Test
    final void breakpointsDescend() {
        for (LeadTimeCurve curve : curves()) {
            assertFalse(curve.breakpoints().isEmpty(), "there are no breakpoints");
            double previous = Double.POSITIVE_INFINITY;
            for (double days : curve.breakpoints()) {
                assertTrue(days >= 0 && days < previous, curve.breakpoints() + " do not descend, or are below 0");
                previous = days;
            }
        }
    }

    /** Separate quotes may come at any price. */
    @Test
    final void shorterCostsNoLess() {
        for (LeadTimeCurve curve : curves()) {
            double least = 0;
            for (double days : onOffer(curve)) {
                double cost = curve.costPerOrder(days);
                assertBetween(least, cost, Double.MAX_VALUE, ROUNDING * (1 + least), () -> "The cost at " + days);
                least = curve.between() == Between.NOTHING ? 0 : cost;
            }
        }
    }

    @Test
    final void isStraightIfItSaysSo() {
        for (LeadTimeCurve curve : curves()) {
            List<Double> ends = curve.breakpoints();
            for (int i = 1; i < ends.size() && curve.between() == Between.STRAIGHT; i++) {
                for (double share : new double[] {0.25, 0.5}) {
                    double days = share * ends.get(i - 1) + (1 - share) * ends.get(i);
                    double line =
                            share * curve.costPerOrder(ends.get(i - 1)) + (1 - share) * curve.costPerOrder(ends.get(i));
                    assertNear(line, curve.costPerOrder(days), ROUNDING * (1 + line), () -> "The cost at " + days);
                }
            }
        }
    }

    @Test
    final void expeditedPartsAddUp() {
        for (LeadTimeCurve curve : curves()) {
            double normal = curve.breakpoints().get(0);
            for (double days : onOffer(curve)) {
                double saved = curve.expedite(days).stream()
                        .mapToDouble(Expedite::days)
                        .sum();
                assertNear(normal - days, saved, ROUNDING * normal, () -> "The days expedited to reach " + days);
            }
        }
    }
}
