package dev.restock.api;

/** One item's past demand, as a {@link Forecaster} sees it. */
public final class DemandSeries {
    private final double[] quantities;

    /** Copies the demand of each period, oldest first; NaN where it is not known. */
    public DemandSeries(double... quantities) {
        this.quantities = quantities.clone();
    }

    /** Returns the number of periods. */
    public int length() {
        return quantities.length;
    }

    /** Returns demand in a period, or NaN. */
    public double quantity(int period) {
        return quantities[period];
    }

    /** Returns whether demand in a period is known. */
    public boolean isKnown(int period) {
        return !Double.isNaN(quantities[period]);
    }
}
