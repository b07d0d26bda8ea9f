package dev.restock.web.internal.week;

import java.util.List;

/**
 * Something that may make the orders wrong. It stands above them until it is settled.
 *
 * @param id names it to {@link Week#answer(String, int)}
 * @param subject what its kind says; else empty
 * @param text whole sentences, with what is assumed meanwhile
 * @param answers labels of the answers that settle it in one click; may be empty
 */
public record Check(Kind kind, String id, String subject, String text, List<String> answers) {
    /** The kinds, each with the place where it is settled. */
    public enum Kind {
        /** A file waits, or has an open question. The subject is the upload's id. */
        FILE,
        /** There is no stock list, or it or the open orders are older than the rest. A newer file settles it. */
        OLD_FILE,
        /** Items have no lead time. The subject is their supplier, or empty. A typed value settles it. */
        LEAD_TIME,
        /** Items could not be planned. {@link Week#failedItems} has them. */
        FAILED_ITEMS,
        /** The computer's date is much later than the plan's. */
        DATE,
        /** An uploaded open order may be an approved one. The subject is that one's number. */
        SAME_ORDER,
        /** Goods may be in the stock list. The subject is their order's number, and a receipt settles it too. */
        HAS_IT_COME,
        /** A transfer's goods may still be in its source's stock figure. The subject is its number. */
        HAS_IT_LEFT,
        /** The open orders still list an order that is over. The subject is its number. */
        STILL_LISTED,
        /** Something typed no longer fits, and is not used. */
        NOT_USED
    }
}
