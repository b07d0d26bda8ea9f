package dev.restock.io.read.internal.history;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What items sold on each weekday while they were in stock. Those of two sets of items add up. */
final class WeekdaySales implements Serializable {
    static final int WEEKDAYS = 7;

    private static final long serialVersionUID = 1;
    private static final double STEPS_OF_A_WEIGHT = 1e9;

    /** Units, by a slot's remainder after division by seven, which for days is the weekday. */
    final double[] sold = new double[WEEKDAYS];

    /** What the items with stock-outs would have sold at their mean rates. */
    final double[] expected = new double[WEEKDAYS];

    /** The weekdays on which any item was out of stock. */
    final BitSet listed = new BitSet();

    /** What the items with stock-outs sold. */
    double soldByAffected;

    WeekdaySales plus(WeekdaySales other) {
        WeekdaySales both = new WeekdaySales();
        Arrays.setAll(both.sold, day -> sold[day] + other.sold[day]);
        Arrays.setAll(both.expected, day -> expected[day] + other.expected[day]);
        both.listed.or(listed);
        both.listed.or(other.listed);
        both.soldByAffected = soldByAffected + other.soldByAffected;
        return both;
    }

    /** A weekday's weight is what it sold, over what it would have sold at each item's mean rate while in stock. */
    double[] weights() {
        double unaffected = DoubleStream.of(sold).sum() - soldByAffected;
        double[] even = DoubleStream.of(expected)
                .map(units -> units + (unaffected > 1e-9 ? unaffected / WEEKDAYS : 0))
                .toArray();
        // A weekday that was never in stock is taken to be like those that sell.
        double usual = IntStream.range(0, WEEKDAYS)
                .filter(day -> sold[day] > 0 && even[day] > 0)
                .mapToDouble(day -> sold[day] / even[day])
                .average()
                .orElse(1);
        return IntStream.range(0, WEEKDAYS)
                .mapToDouble(day -> even[day] > 0 ? sold[day] / even[day] : listed.get(day) ? usual : 0)
                // The last bits depend on the order of the sums, and no result may.
                .map(weight -> Math.rint(weight * STEPS_OF_A_WEIGHT) / STEPS_OF_A_WEIGHT)
                .toArray();
    }
}
