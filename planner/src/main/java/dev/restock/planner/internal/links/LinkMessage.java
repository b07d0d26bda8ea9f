package dev.restock.planner.internal.links;

import dev.restock.planner.internal.message.MessageType;

/** What there is to say of kits, successors and look-alikes. */
public enum LinkMessage implements MessageType {
    REPLACED("", "It is replaced by %s, so it is not bought. Its sales, stock and open orders count there."),
    KIT("", "It is a kit, so it is not bought. Its sales are demand for its parts."),
    DISCONTINUED("", "It is discontinued, so it is not bought."),
    DISCONTINUED_WITH_STOCK(
            "discontinued, with stock left",
            "It is discontinued, so it is not bought. Left: %s on hand and %s on order, %s."),
    INCLUDES_SALES("", "Its demand includes the sales of %s."),
    INCLUDES_STOCK("", "Its stock includes %s in %s."),
    KIT_STOCK_NOT_COUNTED("", "The stock of %s is just what its parts would make, so it is not counted again."),
    KIT_STOCK_IN_PART("", "Another %s are in kits that will not sell in time to count."),
    BORROWS("", "The sales of '%s' stand in until it has enough of its own."),
    UNKNOWN_LINK("link to an unknown item", "Its field %s names '%s', which has no sales here. Check the code."),
    STOCK_WITHOUT_LOCATION(
            "stock without a location", "Its stock has no location, and was counted in full at each of them."),
    UNKNOWN_LINKS("", "Named by replaces or like, but without sales: %s. Check the codes."),
    ADDED_PARTS("", "Planned from the sales of kits alone, and listed nowhere else: %s.");

    private final String attention;
    private final String pattern;

    LinkMessage(String attention, String pattern) {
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
