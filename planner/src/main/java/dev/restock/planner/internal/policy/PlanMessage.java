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
            "Its reorder point is over two years of its recent sales. A lower target, or buying to order, may suit it.");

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
