package dev.restock.planner.internal.catalogue;

import dev.restock.planner.internal.message.MessageType;

/** What resolving a request can point out. */
enum CatalogueMessage implements MessageType {
    CALLERS_WARNING("%s", "%s");

    private final String attention;
    private final String pattern;

    CatalogueMessage(String attention, String pattern) {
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
