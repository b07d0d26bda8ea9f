package dev.restock.crashing;

import dev.restock.api.Expedite;
import dev.restock.api.LeadTimeCurve;
import dev.restock.api.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Assumptions A4 to A6 of the paper: a lead time's components are shortened in order of their cost a day. */
final class ComponentCurve implements LeadTimeCurve {
    private static final double LARGEST = 1e15;

    private record Component(String name, double normalDays, double leastDays, double costPerDay) {}

    private final List<Component> cheapestFirst;
    private final List<Double> breakpoints;

    private ComponentCurve(List<Component> components) {
        components.sort(Comparator.comparingDouble(Component::costPerDay));
        List<Double> points = new ArrayList<>();
        // Summed afresh for each point, so that rounding cannot take the shortest below zero.
        for (int shortened = 0; shortened <= components.size(); shortened++) {
            double days = 0;
            for (int i = 0; i < components.size(); i++) {
                days += i < shortened ? components.get(i).leastDays : components.get(i).normalDays;
            }
            if (points.isEmpty() || days < points.get(points.size() - 1)) {
                points.add(days);
            }
        }
        this.cheapestFirst = components;
        this.breakpoints = List.copyOf(points);
    }

    static ComponentCurve parse(String text) {
        List<Component> components = new ArrayList<>();
        for (String entry : text.split("\\|", -1)) {
            components.add(component(entry.strip(), components.size() + 1));
        }
        return new ComponentCurve(components);
    }

    private static Component component(String entry, int number) {
        String[] parts = entry.split(":", 4);
        if (parts.length < 3) {
            throw new IllegalArgumentException("'" + entry
                    + "' is not of the form normal days:least days:cost a day. Write components like 20:6:0.4|16:9:5.");
        }
        String name = parts.length == 4 && !parts[3].isBlank() ? parts[3].strip() : "component " + number;
        double normal = Numbers.parse(parts[0]);
        double least = Numbers.parse(parts[1]);
        double cost = Numbers.parse(parts[2]);
        if (Math.min(normal, Math.min(least, cost)) < 0 || Math.max(normal, cost) > LARGEST) {
            throw new IllegalArgumentException(
                    "'" + entry + "' holds a negative or huge number. Use days and costs from 0 to 1e15.");
        }
        if (least > normal) {
            throw new IllegalArgumentException("in '" + entry + "' the least duration " + Numbers.show(least)
                    + " is above the normal " + Numbers.show(normal) + ". Write normal days first, then least days.");
        }
        return new Component(name, normal, least, cost);
    }

    /** L_i = Σ b_j less the sum of (b_j - a_j) over the i cheapest components. */
    @Override
    public List<Double> breakpoints() {
        return breakpoints;
    }

    @Override
    public Between between() {
        return Between.STRAIGHT;
    }

    /** R(L) = c_i (L_(i-1) - L) plus the sum of c_j (b_j - a_j) over the cheaper components. */
    @Override
    public double costPerOrder(double leadTimeDays) {
        double cost = 0;
        double left = breakpoints.get(0) - leadTimeDays;
        for (Component component : cheapestFirst) {
            double days = daysOff(component, left);
            cost += days * component.costPerDay;
            left -= days;
        }
        return cost;
    }

    @Override
    public List<Expedite> expedite(double leadTimeDays) {
        List<Expedite> steps = new ArrayList<>();
        double left = breakpoints.get(0) - leadTimeDays;
        for (Component component : cheapestFirst) {
            double days = daysOff(component, left);
            if (days > 1e-9) {
                steps.add(new Expedite(component.name, days));
            }
            left -= days;
        }
        return List.copyOf(steps);
    }

    private static double daysOff(Component component, double wanted) {
        return Math.max(0, Math.min(wanted, component.normalDays - component.leastDays));
    }
}
