package dev.restock.planner.internal.purchasing;

import dev.restock.planner.internal.message.MessageType;

/** What there is to say of a supplier's order, and of the orders as a whole. */
enum PurchasingMessage implements MessageType {
    ADDED("Not due for about %s; added to reach %s."),
    RAISED("Raised to %s to reach %s."),
    CUT("Cut to %s by the order budget."),
    FILLED_UP("Goods worth %s that are needed soonest were added, to reach %s."),
    FREIGHT_NOT_WORTH_IT("Another %s would waive the order cost of %s, but is not worth holding or cannot be added."),
    NO_ORDER_DAY("It needs %s, and its supplier takes the next order %s. Order again then."),
    WAITS("It needs %s, but an order of only %s is not worth %s yet. Waiting about %s for other items costs less."),
    BELOW_MINIMUM(
            "It needs %s, but all that can be sold within a year is worth %s, below the minimum order value of %s."),
    PUT_OFF(
            "The order budget leaves out %s of the %s that it needs. About %s more will be short within a week, which %s."),
    NO_PRICE_FOR_BUDGET(
            "It needs %s, but is left out: without a price it cannot count against the budget. Give unit_cost."),
    NO_PRICE_FOR_TERMS("It has no price, so it does not count toward its supplier's order value. Give unit_cost."),

    NOTHING_TO_ORDER("Nothing is to be ordered today."),
    NOTHING_DESPITE_NEEDS("Nothing is ordered today, but %s may need an order; the reasons follow."),
    TOTAL("To order: %s."),
    WITHOUT_PRICE("That value leaves out %s without a price."),
    ORDER_COSTS("Suppliers' order costs come to %s."),
    LATER("Expected within %s: %s."),
    BUDGET_HOLDS("That is within the order budget of %s."),
    BUDGET_BINDS("The order budget of %s puts off %s, at an expected cost of %s."),
    ALERTS("%s: %s%s. %s");

    private final String pattern;

    PurchasingMessage(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
