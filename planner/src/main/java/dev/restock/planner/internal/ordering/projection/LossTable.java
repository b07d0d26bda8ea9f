package dev.restock.planner.internal.ordering.projection;

import dev.restock.api.LeadTimeDemand;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A distribution's loss function E[(X - x)+], interpolated between nodes that are each worked out at their first use. A
 * projection asks for thousands of nearby levels, and a plugin's own function is too slow for that.
 */
final class LossTable {
    /** Interpolating between nodes this close overstates the loss by under a thousandth of a standard deviation. */
    private static final double NODES_PER_DEVIATION = 8;

    private static final int NODES = 192;

    /** The table starts this many nodes below the mean; the rest covers the long upper tail. */
    private static final int NODES_BELOW = 56;

    /** The integral ends where the loss is below this share of a step. */
    private static final double NEGLIGIBLE = 1e-9;

    private final LeadTimeDemand demand;
    private final double mean;
    private final double step;
    private final double first;
    private final double[] losses;
    private double @Nullable [] integrals;

    /** The last node whose integral is known. */
    private int integrated;

    private LossTable(LeadTimeDemand demand, double step) {
        this.demand = demand;
        this.mean = demand.mean();
        this.step = step;
        this.first = step > 0 ? (Math.floor(mean / step) - NODES_BELOW) * step : 0;
        this.losses = unknown(step > 0 ? NODES : 0);
    }

    /** For whole units the nodes are whole, which is exact for a count with a small spread. */
    static LossTable of(LeadTimeDemand demand, boolean whole) {
        double step = demand.standardDeviation() / NODES_PER_DEVIATION;
        return new LossTable(demand, whole && step > 0 ? Math.max(1, Math.floor(step)) : step);
    }

    /** Returns a table without nodes, for a caller with few questions. */
    static LossTable direct(LeadTimeDemand demand) {
        return new LossTable(demand, 0);
    }

    private static double[] unknown(int count) {
        double[] figures = new double[count];
        Arrays.fill(figures, Double.NaN);
        return figures;
    }

    double mean() {
        return mean;
    }

    double standardDeviation() {
        return demand.standardDeviation();
    }

    double loss(double level) {
        double place = (level - first) / step;
        if (!(place >= 0 && place < losses.length - 1)) {
            return demand.expectedShortage(level);
        }
        int node = (int) place;
        double share = place - node;
        return share == 0 ? lossAt(node) : (1 - share) * lossAt(node) + share * lossAt(node + 1);
    }

    private double lossAt(int node) {
        if (Double.isNaN(losses[node])) {
            losses[node] = demand.expectedShortage(first + node * step);
        }
        return losses[node];
    }

    /** Returns the integral of the loss function over a range of levels. */
    double integral(double from, double to) {
        if (step == 0) {
            return demand.shortageIntegral(from, to);
        }
        double last = first + (NODES - 1) * step;
        double below = from < first ? demand.shortageIntegral(from, Math.min(to, first)) : 0;
        double above =
                to > last && lossAt(NODES - 1) > 1e-6 * step ? demand.shortageIntegral(Math.max(from, last), to) : 0;
        return below + above + integralUpTo(to) - integralUpTo(from);
    }

    /** Integrates the interpolated function from the first node, by the trapezoid rule. */
    private double integralUpTo(double level) {
        double place = Math.max(0, Math.min(NODES - 1, (level - first) / step));
        int node = Math.min(NODES - 2, (int) place);
        if (integrals == null) {
            integrals = new double[NODES];
        }
        while (integrated < node && lossAt(integrated) >= NEGLIGIBLE * step) {
            integrals[integrated + 1] =
                    integrals[integrated] + step * (lossAt(integrated) + lossAt(integrated + 1)) / 2;
            integrated++;
        }
        if (integrated < node) {
            return integrals[integrated];
        }
        double share = place - node;
        return integrals[node] + step * share * (lossAt(node) + share * (lossAt(node + 1) - lossAt(node)) / 2);
    }
}
