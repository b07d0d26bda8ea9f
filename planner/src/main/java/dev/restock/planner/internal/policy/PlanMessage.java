package dev.restock.planner.internal.policy;

import dev.restock.planner.internal.message.MessageType;

/** What planning an item can point out. */
public enum PlanMessage implements MessageType {
    NO_SALES("", "It has no sales in the history. To plan it, give demand_mean and demand_sd."),
    NO_DEMAND("", "No demand is expected, so there is nothing to order."),
    DEMAND_GIVEN_AS_ZERO("", "Its demand is given as 0, so there is nothing to order."),
    OBSOLETE(
            "",
            "It has not sold for %d %ss, far longer than it used to, so it is not restocked. To plan it, give demand_mean."),
    IDLE_STOCK("stock that does not sell", ""),
    NO_STOCK("out of stock", ""),
    NEVER_SOLD(
            "no sales yet",
            "It has not sold yet, so its forecast is that of a usual item of its category. To settle it, give like or demand_mean."),
    SHORT_HISTORY("short history", "It has only %s of history."),
    NO_RECENT_FIGURES("no recent figures", "Its last %d %ss are missing, so the plan rests on older sales."),
    YEARS_OF_STOCK(
            "years of stock",
            "Its reorder point is above the %s that it sells in a year. That buys a fill rate of %.1f%% with %s in stock%s."),
    SHELF_LIFE(
            "limited by shelf life",
            "Its reorder point is lowered from %s, as more safety stock would spoil. That leaves a fill rate of %.1f%%."),

    LOWER_TARGET("", "; a fill_rate of %.0f%% would hold %s, and reorder at %s"),
    MODELS_AND_ABC_BY_VALUE("", "Demand models: %s. ABC classes follow value."),
    MODELS_AND_ABC_BY_UNITS("", "Demand models: %s. ABC classes follow units, as not every item has a unit_cost."),
    KEPT_REORDER_POINTS(
            "",
            "Kept the given reorder_point of %,d of the items, and %,d of those miss their target. Remove that field to have it planned."),
    ITEMS_WITH_YEARS_OF_STOCK(
            "",
            "The reorder point of %,d of the items is above their sales of a year, and they hold %.0f%% of the units in stock. Each one's note says what a lower target would hold."),
    ITEMS_THAT_OFTEN_RUN_OUT(
            "",
            "Safety stock is negative for %,d of the items, which run out before %.0f%% of their deliveries on average: a large lot serves most demand even so. To make that rarer, set stockout_probability, such as 20%%.");

    private final String attention;
    private final String pattern;

    PlanMessage(String attention, String pattern) {
        this.attention = attention;
        this.pattern = pattern;
    }

    @Override
    public String attention() {
        return attention;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
