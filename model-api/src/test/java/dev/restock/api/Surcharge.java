package dev.restock.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A crashing cost that claims straight lines, whatever costs and breakpoints a test gives it. */
public record Surcharge(List<Double> breakpoints, DoubleUnaryOperator cost) implements CrashingCost, LeadTimeCurve {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String name() {
        return "surcharge";
    }

    @Override
    public String description() {
        return "A price for each day.";
    }

    @Override
    public LeadTimeCurve curve(Values fields) {
        return this;
    }

    @Override
    public Between between() {
        return Between.STRAIGHT;
    }

    @Override
    public double costPerOrder(double leadTimeDays) {
        return cost.applyAsDouble(leadTimeDays);
    }
}
