package dev.restock.planner.internal.cleaning;

import dev.restock.planner.internal.message.MessageType;

/** What cleaning a history can point out. */
enum CleaningMessage implements MessageType {
    OUTLIER("one very large sale", "One %s sold %s, far above any other; the forecast counts it as %s.");

    private final String attention;
    private final String pattern;

    CleaningMessage(String attention, String pattern) {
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
