package dev.restock.planner.internal.catalogue;

import dev.restock.planner.internal.message.MessageType;

/** What resolving a request can point out. */
enum CatalogueMessage implements MessageType {
    CALLERS_WARNING("%s", "%s"),
    UNMATCHED_ROWS("", "Not used, since no item matches: %s of %s (%s). Check the codes and locations."),
    ORDER_FOR_OTHER_LOCATION(
            "open order not counted", "An open order of %s is for %s, where it is not planned, and is not counted."),
    ON_ORDER_WITHOUT_LINE(
            "open order not counted",
            "Its on_order of %s is not counted, as %s has no line for it. Add the line if it is still to come."),
    STALE_HISTORY(
            "",
            "Warning: the sales end %,d days before %s, so the forecast knows nothing of that time. Give a newer export."),
    GIVEN_DATES("", "Each date in %s was taken to stand for one %s."),
    GIVEN_OUT_OF_REACH(
            "",
            "Not used: %,d of the rows of %s, whose periods are past or too far ahead. The first coming one is %s."),
    GIVEN_FOR_UNBOUGHT(
            "", "Not used: the rows of %s for %s. A part's or a successor's own rows give all of its demand.");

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
