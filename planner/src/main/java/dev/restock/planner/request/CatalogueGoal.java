package dev.restock.planner.request;

import dev.restock.api.InputException;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One service target or one budget for a whole catalogue. Each item's {@code fill_rate} is then only its floor. */
public final class CatalogueGoal implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a catalogue's fill rate counts. */
    public enum FillRateBy {
        /** Every unit counts the same. */
        UNITS,
        /** A unit counts its price. */
        VALUE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final @Nullable Double fillRate;
    private final @Nullable Double stockBudget;
    private final FillRateBy fillRateBy;

    private CatalogueGoal(@Nullable Double fillRate, @Nullable Double stockBudget, FillRateBy fillRateBy) {
        this.fillRate = fillRate;
        this.stockBudget = stockBudget;
        this.fillRateBy = fillRateBy;
    }

    /**
     * Asks for this fill rate over all units, with the least money in stock.
     *
     * @throws InputException unless it is between 0 and 1
     */
    public static CatalogueGoal ofFillRate(double share) {
        if (!(share > 0 && share < 1)) {
            throw new InputException(
                    "", "catalogue_fill_rate", share + " is not between 0 and 1. For 95 percent, write 0.95.");
        }
        return new CatalogueGoal(share, null, FillRateBy.UNITS);
    }

    /**
     * Asks for the best fill rate that this value of average stock allows; or, where every item has a shortage cost,
     * for the least cost.
     *
     * @throws InputException unless it is above 0 and finite
     */
    public static CatalogueGoal ofStockBudget(double amount) {
        if (!(amount > 0 && Double.isFinite(amount))) {
            throw new InputException(
                    "", "stock_budget", amount + " is no amount above 0. Give the value that stock may have.");
        }
        return new CatalogueGoal(null, amount, FillRateBy.UNITS);
    }

    /** Returns this goal with its fill rate counted another way. */
    public CatalogueGoal by(FillRateBy measure) {
        return new CatalogueGoal(fillRate, stockBudget, measure);
    }

    /** Returns the fill rate to reach, or null for a budget. */
    public @Nullable Double fillRate() {
        return fillRate;
    }

    /** Returns the most that average stock may be worth, or null for a fill rate. */
    public @Nullable Double stockBudget() {
        return stockBudget;
    }

    /** Returns what the fill rate counts. */
    public FillRateBy fillRateBy() {
        return fillRateBy;
    }
}
