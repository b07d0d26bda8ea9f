package dev.restock.api;

import java.util.List;

/** The lead times that can be bought, and what each adds to the cost of an order. Implementations are immutable. */
public interface LeadTimeCurve {
    /** What lies between two neighbouring breakpoints. */
    enum Between {
        /** Only the breakpoints can be bought. */
        NOTHING,
        /** Any lead time, at a cost on the straight line between them. */
        STRAIGHT,
        /** Any lead time, at a cost that changes smoothly. */
        CURVED
    }

    /** Returns lead times in days, strictly descending from the normal one to the shortest. */
    List<Double> breakpoints();

    /** Returns what lies between the breakpoints. */
    Between between();

    /** Returns the surcharge an order for a lead time that can be bought. */
    double costPerOrder(double leadTimeDays);

    /** Returns what to shorten to reach the lead time; empty for the normal one. */
    default List<Expedite> expedite(double leadTimeDays) {
        double saved = breakpoints().get(0) - leadTimeDays;
        return saved > 0 ? List.of(new Expedite("lead time", saved)) : List.of();
    }
}
