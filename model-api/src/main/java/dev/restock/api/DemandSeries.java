package dev.restock.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item's past demand and its events, as a {@link Forecaster} sees them. Time is counted in periods from the start
 * of the history, so the first coming period is {@link #length}.
 */
public final class DemandSeries {
    /**
     * Something that moves demand, past or coming.
     *
     * @param name events of one name share an effect
     * @param from its start: 2.5 is halfway through the third period
     * @param to its end
     * @param factor demand during it over the usual; null if that is to be learned
     */
    public record EventSpan(
            String name, double from, double to, @Nullable Double factor) {
        /** Returns the share of a period that it covers. */
        public double shareOf(int period) {
            return Math.max(0, Math.min(to, period + 1) - Math.max(from, period));
        }
    }

    /**
     * How the ends of a series fall inside their periods.
     *
     * @param firstSale when the day of the first sale began; 0 if that is not known
     * @param unfinishedShare the share of the first coming period that has passed; often 0
     * @param unfinishedQuantity what sold in that share
     */
    public record Edges(double firstSale, double unfinishedShare, double unfinishedQuantity) {
        /** The edges of a series of whole periods. */
        public static final Edges WHOLE = new Edges(0, 0, 0);
    }

    private final int periodsPerYear;
    private final double[] quantities;
    private final Edges edges;
    private final List<EventSpan> events;
    private final Values fields;

    private DemandSeries(int periodsPerYear, double[] quantities, Edges edges, List<EventSpan> events, Values fields) {
        this.periodsPerYear = periodsPerYear;
        this.quantities = quantities;
        this.edges = edges;
        this.events = events;
        this.fields = fields;
    }

    /**
     * Returns a series from a copy of the quantities.
     *
     * @param periodsPerYear 365, 52, 12 or 1
     * @param quantities oldest first; NaN where demand is not known, as before the first sale
     */
    public static DemandSeries of(int periodsPerYear, double... quantities) {
        return new DemandSeries(periodsPerYear, quantities.clone(), Edges.WHOLE, List.of(), Values.NONE);
    }

    /** Returns this series with other quantities, which may be fewer. */
    public DemandSeries withQuantities(double... others) {
        Edges kept = others.length == length() ? edges : new Edges(edges.firstSale, 0, 0);
        return new DemandSeries(periodsPerYear, others.clone(), kept, events, fields);
    }

    /** Returns this series with these edges. */
    public DemandSeries withEdges(Edges others) {
        return new DemandSeries(periodsPerYear, quantities, others, events, fields);
    }

    /** Returns this series with these events. */
    public DemandSeries withEvents(List<EventSpan> others) {
        return new DemandSeries(periodsPerYear, quantities, edges, List.copyOf(others), fields);
    }

    /** Returns this series with the item's fields. */
    public DemandSeries withFields(Values others) {
        return new DemandSeries(periodsPerYear, quantities, edges, events, others);
    }

    /** Returns 365, 52, 12 or 1. */
    public int periodsPerYear() {
        return periodsPerYear;
    }

    /** Returns the number of past periods. */
    public int length() {
        return quantities.length;
    }

    /** Returns demand in a past period, or NaN if it is not known. */
    public double quantity(int period) {
        return quantities[period];
    }

    /** Returns a copy of the demand in every past period. */
    public double[] quantities() {
        return quantities.clone();
    }

    /** Returns whether demand in a past period is known. */
    public boolean isKnown(int period) {
        return !Double.isNaN(quantities[period]);
    }

    /** Returns how its ends fall inside their periods. */
    public Edges edges() {
        return edges;
    }

    /** Returns its past and coming events. */
    public List<EventSpan> events() {
        return events;
    }

    /** Returns the item's fields, among them {@link SharedFields#CATEGORY} and the plugin's own. */
    public Values fields() {
        return fields;
    }
}
