package dev.restock.planner.internal.item;

import dev.restock.api.Expedite;
import dev.restock.api.LeadTimeCurve;
import java.util.List;

/** A lead time that is no decision. */
record OneLeadTime(List<Double> breakpoints, double surcharge, List<Expedite> steps) implements LeadTimeCurve {
    static OneLeadTime of(double days) {
        return new OneLeadTime(List.of(days), 0, List.of());
    }

    @Override
    public Between between() {
        return Between.NOTHING;
    }

    @Override
    public double costPerOrder(double leadTimeDays) {
        return surcharge;
    }

    @Override
    public List<Expedite> expedite(double leadTimeDays) {
        return steps;
    }
}
