package dev.restock.planner.internal.catalogue;

import dev.restock.planner.internal.message.MessageType;

/** What resolving a request can point out. */
enum CatalogueMessage implements MessageType {
    CALLERS_WARNING("%s", "%s"),
    UNMATCHED_ROWS("", "Not used, since no item matches: %s of %s (%s). Check the codes and locations."),
    ORDER_FOR_OTHER_LOCATION(
            "open order not counted", "An open order of %s is for %s, where it is not planned, and is not counted."),
    MORE_ON_ORDER(
            "open orders may be missing", "Its on_order is %s, but its open order lines, which count, come to %s.");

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
