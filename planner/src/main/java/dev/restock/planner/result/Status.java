package dev.restock.planner.result;

import java.util.Locale;

/** How an item fared. */
public enum Status {
    /** It has a policy. */
    OK,
    /** There is nothing to plan, such as no demand; the notes say why. */
    SKIPPED,
    /** Its input is wrong or a plugin failed; the notes say how. */
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
