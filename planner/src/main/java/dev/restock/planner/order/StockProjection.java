package dev.restock.planner.order;

import java.util.List;

/**
 * An item's coming stock, less what is owed to customers.
 *
 * @param days one for each day, from today
 * @param arrivals by day
 */
public record StockProjection(List<Day> days, List<Arrival> arrivals) {
    /**
     * Stock at the start of one day, after its arrivals.
     *
     * @param mean what is expected
     * @param low the 10% point
     * @param high the 90% point
     */
    public record Day(double mean, double low, double high) {}

    /**
     * A delivery.
     *
     * @param day days from today
     * @param quantity good units
     * @param open whether it is an open order, rather than a line of these orders
     */
    public record Arrival(int day, double quantity, boolean open) {}
}
