package dev.restock.planner.fields;

import java.util.Locale;

/** How a policy is found. */
public enum Method {
    /** The paper's Algorithms 3.1 and 3.2. */
    PUBLISHED,
    /** The paper's cost, minimised over every decision. */
    OPTIMAL,
    /** Costs and service from the steady state of the inventory position. */
    OPERATIONAL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
