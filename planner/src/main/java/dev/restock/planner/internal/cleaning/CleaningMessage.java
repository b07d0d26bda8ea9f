package dev.restock.planner.internal.cleaning;

import dev.restock.planner.internal.message.MessageType;

/** What cleaning a history can point out. */
enum CleaningMessage implements MessageType {
    OUTLIER("one very large sale", "One %s sold %s, far above any other; the forecast counts it as %s."),
    SOLD_OUT(
            "probably sold out",
            "It sold nothing in its last %s, where about %s were expected, and it has no stock. So it is taken to be sold out, and that time is left out. If it no longer sells, set discontinued."),
    SALES_STOPPED(
            "sales have stopped",
            "It sold nothing in its last %s, where about %s were expected, which lowers its forecast. If it is sold out, give on_hand 0 or mark that time as out of stock; if it no longer sells, set discontinued."),
    COLLAPSE(
            "last period doubted",
            "Its last %s sold %s where about %s were expected, and is left out. If the period is unfinished, give %s; if demand has fallen, give demand_mean."),
    SPIKE(
            "recent spike doubted",
            "A recent %s sold %s where about %s were expected, and is left out. If that was a promotion, name it in %s; if it will last, give %s or demand_mean."),
    CATALOGUE_COLLAPSE(
            "last period doubted",
            "The catalogue's last %s sold only %.0f%% of the usual, and is left out. If the period is unfinished, give %s."),
    CATALOGUE_SPIKE(
            "recent spike doubted",
            "A recent %s sold %.1f times the usual across the catalogue, and is left out. If that was a promotion, name it in %s.");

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
