package dev.restock.cli.internal.input;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Range;
import dev.restock.planner.request.CatalogueGoal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One service target or one budget for all items together. */
public final class GoalOptions {
    private static final String FILL_RATE = "--catalogue-fill-rate";
    private static final String STOCK_BUDGET = "--stock-budget";
    private static final String FILL_RATE_BY = "--fill-rate-by";

    @Option(
            names = FILL_RATE,
            paramLabel = "SHARE",
            description = "Reach this fill rate over all items with the least money in stock. Needs unit_cost.")
    private @Nullable String fillRate;

    @Option(
            names = STOCK_BUDGET,
            paramLabel = "AMOUNT",
            description = "The best fill rate, or with shortage costs the least cost, for this average stock value.")
    private @Nullable String stockBudget;

    @Option(
            names = FILL_RATE_BY,
            paramLabel = "units|value",
            description = "What the catalogue's fill rate counts. Default: units.")
    private @Nullable String fillRateBy;

    /** Returns the goal, or null if none was asked for. */
    public @Nullable CatalogueGoal goal() {
        if (fillRate != null && stockBudget != null) {
            throw new InputException(
                    STOCK_BUDGET, "", "contradicts " + FILL_RATE + ", as each settles the other. Give one of them.");
        }
        if (fillRate != null) {
            return CatalogueGoal.ofFillRate(parse(FILL_RATE, Field.number("share", Range.OPEN_SHARE, ""), fillRate))
                    .by(measure());
        }
        if (stockBudget != null) {
            return CatalogueGoal.ofStockBudget(
                            parse(STOCK_BUDGET, Field.number("amount", Range.POSITIVE, ""), stockBudget))
                    .by(measure());
        }
        if (fillRateBy != null) {
            throw new InputException(
                    FILL_RATE_BY, "", "has no goal to count for. Add " + FILL_RATE + " or " + STOCK_BUDGET + ".");
        }
        return null;
    }

    private CatalogueGoal.FillRateBy measure() {
        return fillRateBy == null
                ? CatalogueGoal.FillRateBy.UNITS
                : parse(FILL_RATE_BY, Field.choice("measure", CatalogueGoal.FillRateBy.class, ""), fillRateBy);
    }

    /** Reads an option as a field of that kind is read, with the same spellings and remedies. */
    private static <T> T parse(String flag, Field<T> kind, String text) {
        try {
            return kind.parse(text);
        } catch (InputException e) {
            throw new InputException(flag, "", e.problem());
        }
    }
}
