package dev.restock.planner.internal.solve;

import dev.restock.planner.internal.message.MessageType;

/** What there can be to know about a policy. */
public enum PolicyMessage implements MessageType {
    DISCOUNT_AT_CAP("", "The discount is at its cap, the whole margin."),
    CEILING_NOT_ENFORCED("", "Algorithm 3.2 does not enforce stockout_probability, and the bound here is above it."),
    MISSES_TARGET("misses its target", "This policy misses %s."),
    OFTEN_RUNS_OUT(
            "", "Negative safety stock: runs out before %.0f%% of deliveries; stockout_probability limits that."),
    OFTEN_NEGATIVE(
            "",
            "A normal with this spread makes lead-time demand negative %.0f%% of the time, which real demand never is. Under gamma demand this policy has a fill rate of %.1f%%, and runs out in %.0f%% of cycles. Use demand_model gamma, or negative-binomial for whole units."),
    OFTEN_NEGATIVE_ALONE(
            "",
            "A normal with this spread makes lead-time demand negative %.0f%% of the time, so the promised service is too high. Use demand_model gamma."),
    MANY_LOST_SALES("", "With so many sales lost the figures are rough; simulate checks them."),
    BELOW_MEAN_DEMAND(
            "", "Below mean lead-time demand the paper's cost is rough; method operational prices this better."),
    COSTS_MORE_THAN_IT_EARNS(
            "costs more than it earns", "Stocking it costs more a year than the margin on all its sales."),
    INCLUDES_PURCHASES("", "The cost includes purchases, since the price depends on the lot.");

    private final String attention;
    private final String pattern;

    PolicyMessage(String attention, String pattern) {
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
