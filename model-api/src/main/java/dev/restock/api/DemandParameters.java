package dev.restock.api;

import org.jspecify.annotations.Nullable;

/** What is known about an item's demand. The planner handles zero demand and zero spread itself. */
public final class DemandParameters {
    private final @Nullable Double mean;
    private final @Nullable Double standardDeviation;
    private final Values fields;

    private DemandParameters(@Nullable Double mean, @Nullable Double standardDeviation, Values fields) {
        this.mean = mean;
        this.standardDeviation = standardDeviation;
        this.fields = fields;
    }

    /** Returns the parameters; null stands for one that the user did not give. */
    public static DemandParameters of(@Nullable Double mean, @Nullable Double standardDeviation, Values fields) {
        return new DemandParameters(mean, standardDeviation, fields);
    }

    /**
     * Returns the mean a period, above 0.
     *
     * @throws InputException if it was not given
     */
    public double mean() {
        if (mean == null) {
            throw fields.missing(SharedFields.DEMAND_MEAN, "annual_demand will do as well.");
        }
        return mean;
    }

    /** Returns the mean a period, or {@code otherwise} if it was not given. */
    public double meanOr(double otherwise) {
        return mean == null ? otherwise : mean;
    }

    /**
     * Returns the standard deviation a period, above 0.
     *
     * @throws InputException if it was not given
     */
    public double standardDeviation() {
        if (standardDeviation == null) {
            throw fields.missing(SharedFields.DEMAND_SD, "Use 0 if demand is certain.");
        }
        return standardDeviation;
    }

    /** Returns the standard deviation a period, or {@code otherwise} if it was not given. */
    public double standardDeviationOr(double otherwise) {
        return standardDeviation == null ? otherwise : standardDeviation;
    }

    /** Returns all of the item's fields, the plugin's own among them. */
    public Values fields() {
        return fields;
    }
}
