package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.message.MessageType;

/** What an allocation reports. */
public enum AllocationMessage implements MessageType {
    NO_PRICE(
            "no price",
            "It has no unit_cost, so it keeps a target of its own, and its stock counts at the catalogue's median price."),
    LESS_SERVICE("", "It is given less service, as the money does more in other items."),
    PUBLISHED("", "Method published takes no fill rate, so it keeps its policy. Method optimal would trade it."),
    NO_PRICES("No item has a price. Give unit_cost; to count stock in units, give every item a unit_cost of 1."),
    BUDGET_TOO_LOW(
            "%s is too little: with every item at its floor, stock is worth %s%s. Give at least that, or lower the floors (fill_rate, stockout_probability) or the lots."),
    AT_FILL_RATE(", for a fill rate of %s"),
    TARGET_TOO_HIGH(
            "%s cannot be reached: the most is %s, with stock worth %s. Ask for no more than that, or free the items that keep a policy of their own (a reorder_point, method published or no price)."),
    RESULT("%s: stock worth %s on average, for an expected fill rate of %s by units and %s by value."),
    FOR_TARGET("Allocated for a catalogue fill rate of %s by %s"),
    FOR_BUDGET("Allocated a stock budget of %s for the best fill rate by %s"),
    FOR_LEAST_COST("Allocated a stock budget of %s for the least cost"),
    SHORTAGE_COSTS_UNUSED(
            "Shortage costs do not set these reorder points. For the least cost, give every item one, and use %s or no goal."),
    FLOORS_SUFFICE("The items' floors alone give more than the target. Lower fill_rate to hold less."),
    BUDGET_AMPLE("The budget is not used up, as more stock would gain %s."),
    NEXT_POINT("%s of fill rate needs about %s more in stock."),
    NEXT_MONEY("At the margin, 100 more in stock would save about %s a year."),
    LESS_SERVED("%,d of %,d items get less service than %s, and their notes say so. The largest by value: %s."),
    UNPRICED(
            "No unit_cost for %,d of the items: %s. Each keeps a target of its own, and its stock counts at the median price, %s."),
    CALIBRATED(
            "A replay of the allocated plan served %s where %s was expected, so the spread of demand is multiplied by a further %.2f.%s"),
    OUT_OF_REACH(" It then serves %s, as stock for the rest would mostly sit."),
    WOULD_SAVE(
            "With %s %s%s, the same fill rate could need up to %.0f%% less money in stock, about %s%s. A backtest would check that."),
    IN_PLACE_OF_FILL_RATE(" in place of fill_rate"),
    AT_A_HIGHER_COST(", though at a higher cost of shortage"),
    WOULD_SAVE_LITTLE("One target for the whole catalogue (%s) would save little or no stock here.");

    private final String attention;
    private final String pattern;

    AllocationMessage(String pattern) {
        this("", pattern);
    }

    AllocationMessage(String attention, String pattern) {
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
