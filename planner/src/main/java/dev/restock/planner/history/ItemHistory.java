package dev.restock.planner.history;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import java.util.Arrays;
import java.util.Objects;

/** One item's demand in each period of a {@link SalesHistory}. */
public final class ItemHistory {
    /** Marks a period whose demand is not known: before the first sale, left blank, or out of stock. */
    public static final double MISSING = Double.NaN;

    private final ItemKey key;
    private final String description;
    private final double[] quantities;
    private final int length;

    private ItemHistory(ItemKey key, String description, double[] quantities, int length) {
        this.key = key;
        this.description = description;
        this.quantities = quantities;
        this.length = length;
    }

    /**
     * Returns a history from a copy of {@code quantities}, oldest first. Periods before the first sale become missing.
     *
     * @param description the item's name for people; may be empty
     * @param quantities each from 0 to 1e15, or {@link #MISSING}
     * @throws InputException for any other quantity
     */
    public static ItemHistory of(ItemKey key, String description, double... quantities) {
        double[] copy = quantities.clone();
        boolean sold = false;
        for (int period = 0; period < copy.length; period++) {
            if (copy[period] < 0 || copy[period] > 1e15) {
                throw new InputException(
                        "item " + key,
                        "quantity",
                        Numbers.show(copy[period]) + " in period " + (period + 1)
                                + " is not from 0 to 1e15. Net returns against earlier sales, and check the units.");
            }
            sold |= copy[period] > 0;
            if (!sold) {
                copy[period] = MISSING;
            }
        }
        return new ItemHistory(key, description, copy, copy.length);
    }

    /** Returns which item this is. */
    public ItemKey key() {
        return key;
    }

    /** Returns the item's name for people, or an empty string. */
    public String description() {
        return description;
    }

    /** Returns the number of periods, missing ones included. */
    public int length() {
        return length;
    }

    /** Returns whether demand in the period, counted from 0, is known. */
    public boolean isKnown(int period) {
        return !Double.isNaN(quantity(period));
    }

    /** Returns demand in the period, counted from 0, or {@link #MISSING}. */
    public double quantity(int period) {
        return quantities[Objects.checkIndex(period, length)];
    }

    /** Returns the known quantities, oldest first; empty for an item that never sold. */
    public double[] known() {
        double[] known = new double[length];
        int count = 0;
        for (int period = 0; period < length; period++) {
            if (!Double.isNaN(quantities[period])) {
                known[count++] = quantities[period];
            }
        }
        return count == length ? known : Arrays.copyOf(known, count);
    }

    /** Returns the history as it stood after its first {@code periods} periods. */
    public ItemHistory until(int periods) {
        return new ItemHistory(key, description, quantities, Objects.checkIndex(periods, length + 1));
    }
}
