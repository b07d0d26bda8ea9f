package dev.restock.planner.internal.parameters;

import dev.restock.planner.internal.message.MessageType;

/** What reading an item's fields can point out. */
public enum ParameterMessage implements MessageType {
    UNUSED_WITHOUT_COSTS("%s is not used without order_cost and holding_cost."),
    UNUSED_BY_MODEL("%s does not use %s."),
    MODEL_PASSED_OVER("auto passed over %s: %s"),
    LOT_BREAKS_RULE("This order_quantity breaks the supplier's %s."),
    LEAD_TIME_FIXED("lead_time_days is below the normal %s days, so it fixes the lead time."),
    EXPEDITING_UNPRICED("Expediting is not weighed without order_cost and holding_cost."),
    TWO_DEMANDS("annual_demand %s; it sets the number of orders, and demand_mean the lead-time demand.");

    private final String pattern;

    ParameterMessage(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
