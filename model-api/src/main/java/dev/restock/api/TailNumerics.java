package dev.restock.api;

/** The fallbacks behind {@link LeadTimeDemand}'s defaults. */
final class TailNumerics {
    private static final int MOST_DOUBLINGS = 200;
    private static final int MOST_HALVINGS = 200;

    // Five-point Gauss-Legendre rule on [-1, 1].
    private static final double[] NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };
    private static final double[] WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908
    };

    private TailNumerics() {}

    /**
     * Integrates over panels that widen away from the mean, where the shortage curve bends least. Zero is an edge too,
     * as demand that cannot be negative has a kink there.
     */
    static double shortageIntegral(LeadTimeDemand demand, double from, double to) {
        double mean = demand.mean();
        double scale = Math.max(demand.standardDeviation(), 1e-9 * (to - from));
        double sum = 0;
        double left = from;
        for (int panel = 0; panel < MOST_DOUBLINGS && left < to; panel++) {
            double distance = Math.abs(left - mean);
            double right = Math.min(to, left + Math.max(scale, left < mean ? distance / 2 : distance));
            if (left < 0 && right > 0) {
                right = 0;
            }
            double half = (right - left) / 2;
            for (int i = 0; i < NODES.length; i++) {
                sum += half * WEIGHTS[i] * demand.expectedShortage(left + half * (1 + NODES[i]));
            }
            left = right;
        }
        return sum;
    }

    /** Bisects, since the tail of a count distribution is a staircase. */
    static double inverseExceedance(LeadTimeDemand demand, double probability) {
        double scale = demand.standardDeviation();
        double low = demand.mean() - scale;
        double high = demand.mean() + scale;
        for (int i = 0; i < MOST_DOUBLINGS && demand.exceedance(high) > probability; i++) {
            high += high - low;
        }
        for (int i = 0; i < MOST_DOUBLINGS && demand.exceedance(low) <= probability; i++) {
            low -= high - low;
        }
        for (int i = 0; i < MOST_HALVINGS && high - low > 1e-13 * (scale + Math.abs(high)); i++) {
            double middle = (low + high) / 2;
            if (demand.exceedance(middle) > probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double whole = Math.floor(high);
        return whole >= low && demand.exceedance(whole) <= probability ? whole : high;
    }
}
