package dev.restock.api;

/** The fields that more than one plugin reads. */
public final class SharedFields {
    /** Mean demand a period. */
    public static final Field<Double> DEMAND_MEAN =
            Field.number("demand_mean", Range.NON_NEGATIVE, "Mean demand a period.");

    /** Standard deviation of demand a period. */
    public static final Field<Double> DEMAND_SD = Field.number(
            "demand_sd", Range.NON_NEGATIVE, "Standard deviation of demand a period; for a mixture, of one component.");

    /** The weight of a mixture's first component. */
    public static final Field<Double> MIXTURE_WEIGHT = Field.number(
                    "mixture_weight", Range.SHARE, "Weight of the first component; 0 means a single one.")
            .withDefault("0");

    /** The first component's mean less the second's, in standard deviations of a component. */
    public static final Field<Double> MIXTURE_SEPARATION = Field.number(
                    "mixture_separation", Range.ANY, "First mean less second mean, in standard deviations.")
            .withDefault("0");

    /** The lead time when nothing is expedited. */
    public static final Field<Double> LEAD_TIME_DAYS = Field.number(
            "lead_time_days", Range.NON_NEGATIVE, "Days from order to delivery when nothing is expedited.");

    /** The group whose items share seasons and the effect of events. */
    public static final Field<String> CATEGORY =
            Field.text("category", "Items that share seasons and the effect of events.");

    private SharedFields() {}
}
