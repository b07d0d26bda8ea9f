package dev.restock.io.read.internal.history;

import java.util.stream.IntStream;

/**
 * Sums by item and period. A tile holds a few items period by period, so that lines in order of date and lines in order
 * of item both meet memory that is in the cache. With an array for each item, the former miss it on every line.
 */
final class SalesMatrix {
    private static final int TILE = 64;
    private static final double[] RELEASED = {};

    private final double[][] tiles;
    private final int periods;
    private final int items;

    SalesMatrix(int items, int periods) {
        this.items = items;
        this.periods = periods;
        tiles = new double[(items + TILE - 1) / TILE][TILE * periods];
    }

    void add(int item, int period, double quantity) {
        tiles[item / TILE][period * TILE + item % TILE] += quantity;
    }

    /** Returns all items' sum in one period. */
    double total(int period) {
        return IntStream.range(0, items)
                .mapToDouble(item -> tiles[item / TILE][period * TILE + item % TILE])
                .sum();
    }

    /** Returns the sums of each item in turn, and frees those before it, so that the histories do not double the memory. */
    double[] take(int item) {
        if (item >= TILE) {
            tiles[item / TILE - 1] = RELEASED;
        }
        double[] tile = tiles[item / TILE];
        double[] sums = new double[periods];
        for (int period = 0; period < periods; period++) {
            sums[period] = tile[period * TILE + item % TILE];
        }
        return sums;
    }
}
