package dev.restock.planner.history;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item's demand in each period of a {@link SalesHistory}. */
public final class ItemHistory implements Serializable {
    private static final long serialVersionUID = 1;

    /** Marks a period whose demand is not known: before the first sale, left blank, or out of stock. */
    public static final double MISSING = Double.NaN;

    private final ItemKey key;
    private final String description;
    private final double[] quantities;
    private final int length;
    private final Detail detail;

    /** What the totals of whole periods do not show. Most items share {@link #NONE}. */
    private record Detail(@Nullable LocalDate firstSale, double soldInUnfinishedPeriod, BitSet promoted)
            implements Serializable {
        static final Detail NONE = new Detail(null, 0, new BitSet(0));
    }

    private ItemHistory(ItemKey key, String description, double[] quantities, int length, Detail detail) {
        this.detail = detail;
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
            check(key, period, copy[period]);
            sold |= copy[period] > 0;
            if (!sold) {
                copy[period] = MISSING;
            }
        }
        return new ItemHistory(key, description, copy, copy.length, Detail.NONE);
    }

    private static void check(ItemKey key, int period, double quantity) {
        if (quantity < 0 || quantity > 1e15) {
            throw new InputException(
                    "item " + key,
                    "quantity",
                    Numbers.show(quantity) + " in period " + (period + 1)
                            + " is not from 0 to 1e15. Net returns against earlier sales, and check the units.");
        }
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

    /**
     * Returns whether the item is counted in whole units. It is taken to be sold by weight or length if over a quarter of its
     * periods with a sale show a fraction. One fraction among several sales is a slip, and never counts.
     */
    public boolean sellsWholeUnits() {
        int sold = 0;
        int fractional = 0;
        for (int period = 0; period <= length; period++) {
            double quantity = period < length ? quantities[period] : detail.soldInUnfinishedPeriod;
            sold += quantity > 0 ? 1 : 0;
            fractional += quantity > 0 && quantity != Math.rint(quantity) ? 1 : 0;
        }
        return 4 * fractional <= sold || (fractional == 1 && sold > 1);
    }

    /** Returns the history as it stood after its first {@code periods} periods. */
    public ItemHistory until(int periods) {
        Objects.checkIndex(periods, length + 1);
        return new ItemHistory(key, description, quantities, periods, new Detail(detail.firstSale, 0, detail.promoted));
    }

    /** Returns the day of the first sale, or null if only its period is known. */
    public @Nullable LocalDate firstSale() {
        return detail.firstSale;
    }

    /** Returns this history with the day of its first sale, which says how much of that period it was on sale for. */
    public ItemHistory withFirstSale(LocalDate day) {
        return with(new Detail(day, detail.soldInUnfinishedPeriod, detail.promoted));
    }

    /** Returns the units sold after the last whole period and before {@link SalesCalendar#end}. */
    public double soldInUnfinishedPeriod() {
        return detail.soldInUnfinishedPeriod;
    }

    /**
     * Returns this history with its sales after the last whole period.
     *
     * @param quantity from 0 to 1e15, or {@link #MISSING}
     */
    public ItemHistory withSoldInUnfinishedPeriod(double quantity) {
        check(key, length, quantity);
        return with(new Detail(detail.firstSale, quantity, detail.promoted));
    }

    /** Returns whether the item was on promotion in a period, counted from 0; {@link #length} is the unfinished one. */
    public boolean isPromoted(int period) {
        return detail.promoted.get(period);
    }

    /** Returns this history with a copy of the periods in which the item was on promotion. */
    public ItemHistory withPromotions(BitSet periods) {
        return with(new Detail(detail.firstSale, detail.soldInUnfinishedPeriod, (BitSet) periods.clone()));
    }

    private ItemHistory with(Detail other) {
        return new ItemHistory(key, description, quantities, length, other);
    }
}
