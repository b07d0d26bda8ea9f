package dev.restock.planner.result;

import java.util.List;

/**
 * A policy's predicted figures beside those of an event simulation.
 *
 * @param result the policy and its predictions; without a policy, there are no measures
 * @param measures service, stock and, where costs are known, cost
 * @param years the simulated time after the warm-up
 */
public record Simulation(Result result, List<Measure> measures, double years) {

    /**
     * One figure.
     *
     * @param name {@code fill_rate}, {@code stockout_probability}, {@code average_stock} or {@code annual_cost}
     * @param predicted by the method that found the policy
     * @param simulated the simulation's estimate
     * @param margin half the width of its 95% confidence interval
     */
    public record Measure(String name, double predicted, double simulated, double margin) {}
}
