package dev.restock.planner.internal.search;

import java.util.Arrays;

/** Finds the global minimum of a function with several dips: it is sampled, and then each dip is followed down. */
public final class Scan {
    private static final int MOST_HALVINGS = 50;

    private final Lowest function;
    private final double tolerance;
    private double[] points = new double[24];
    private double[] values = new double[24];
    private int size;

    public Scan(Lowest function, double tolerance) {
        this.function = function;
        this.tolerance = tolerance;
    }

    /** Samples the next point, above the last. Where the allowed range begins or ends between them, so is its edge. */
    public void add(double x) {
        double value = function.at(x);
        if (size > 0 && Double.isInfinite(value) != Double.isInfinite(values[size - 1])) {
            double edge = Double.isInfinite(value) ? edge(points[size - 1], x) : edge(x, points[size - 1]);
            append(edge, function.at(edge));
        }
        append(x, value);
    }

    private double edge(double allowed, double refused) {
        double inside = allowed;
        double outside = refused;
        for (int i = 0; i < MOST_HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (Double.isInfinite(function.at(middle))) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return inside;
    }

    private void append(double x, double value) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        points[size] = x;
        values[size++] = value;
    }

    /** Follows every sample that is no higher than its neighbours, and might lead below {@code ceiling}. */
    public void refine(double ceiling) {
        for (int i = 0; i < size; i++) {
            int left = i > 0 && Double.isFinite(values[i - 1]) ? i - 1 : i;
            int right = i + 1 < size && Double.isFinite(values[i + 1]) ? i + 1 : i;
            boolean dip = left < right
                    && Double.isFinite(values[i])
                    && values[i] <= values[left]
                    && values[i] <= values[right];
            if (dip && floor(left, i, right) < Math.min(ceiling, function.value())) {
                follow(left, i, right);
            }
        }
    }

    /** A convex dip goes no deeper than its sides' slopes, carried on past the sample, would take it; this allows twice that. */
    private double floor(int left, int dip, int right) {
        if (dip == left || dip == right) {
            return Double.NEGATIVE_INFINITY;
        }
        double ratio = (points[right] - points[dip]) / (points[dip] - points[left]);
        return values[dip] - 2 * Math.max((values[left] - values[dip]) * ratio, (values[right] - values[dip]) / ratio);
    }

    /** At an end of the range, a look just inside tells whether the function falls at all. */
    private void follow(int left, int dip, int right) {
        double start = points[dip];
        if (dip == left || dip == right) {
            double inward = Math.min(10 * tolerance, (points[right] - points[left]) / 2);
            start += dip == left ? inward : -inward;
            if (!(function.at(start) < values[dip])) {
                return;
            }
        }
        function.descend(points[left], start, points[right], tolerance);
    }
}
