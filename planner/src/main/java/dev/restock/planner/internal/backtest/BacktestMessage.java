package dev.restock.planner.internal.backtest;

import dev.restock.planner.internal.message.MessageType;

/** What a backtest reports. */
enum BacktestMessage implements MessageType {
    HELD_OUT("Held out the last %d of %d %ss, from %s, and planned %s, each from the periods before."),
    LONG_LEAD_TIMES(
            "For %,d of the items the lead time is over half of that, so the replay mostly tests their opening stock. Hold out more, or give a longer history."),
    SOLD_BEFORE_PLAN("%.1f%% of the held-out units were sold before their item had a plan, and are not counted."),
    CURRENT_IN_PART("The current policy's total covers only the %d items that have a reorder_point."),
    DEFAULTS_USED("Defaults used: %s."),
    IN_MONEY("In money, %s held stock worth %,.0f on average, and delivered %.1f%% by value."),
    ACCURACY(
            "By item and %s, the forecast was off by %.1f%% of demand, with a bias of %+.1f%%; a seasonal moving average was off by %.1f%%, with a bias of %+.1f%%."),
    NEVER_PLANNED(
            "No plan was made for it from the periods before the held-out ones: it had not sold yet, or no longer did.");

    private final String pattern;

    BacktestMessage(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
