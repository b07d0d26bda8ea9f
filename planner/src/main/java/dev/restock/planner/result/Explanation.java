package dev.restock.planner.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one item got its policy.
 *
 * @param result the item's result; without a policy, the lists are empty
 * @param leadTimes the best policy at each candidate lead time, longest first
 * @param constraints each target, supplier rule and fixed decision
 * @param sensitivities how the cost moves with each numeric input, strongest first
 */
public record Explanation(
        Result result, List<Policy> leadTimes, List<Constraint> constraints, List<Sensitivity> sensitivities) {

    /**
     * One restriction on the policy.
     *
     * @param field the field that sets it
     * @param value its value as text
     * @param binds whether the policy would differ without it
     * @param annualCost what dropping it would save a year; null without costs, or if nothing can be solved without it
     */
    public record Constraint(
            String field,
            String value,
            boolean binds,
            @Nullable Double annualCost) {}

    /**
     * The effect of one input, with the policy found anew.
     *
     * @param field the input
     * @param value its value
     * @param costChange the change in cost a year when the input is 1% higher
     */
    public record Sensitivity(String field, double value, double costChange) {}
}
