package dev.restock.planner.internal.planning.backtest;

import dev.restock.api.Normal;
import dev.restock.planner.internal.model.parameters.ItemParameters;
import dev.restock.planner.internal.model.parameters.ServiceTargets;
import dev.restock.planner.internal.model.problem.DecisionVariable;
import dev.restock.planner.result.Policy;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The formula that a backtest compares with: normal demand over lead time plus review, from the whole history. */
record TextbookRule(double reorderPoint, double promisedFillRate) {
    /** The mean and the standard deviation of demand over lead time plus review. */
    record Moments(double mean, double spread) {
        static Moments of(double[] known, ItemParameters parameters, double leadTimeDays) {
            double periods =
                    parameters.periods(leadTimeDays + parameters.supply().reviewDays());
            return new Moments(
                    known.length == 0 ? 0 : StatUtils.mean(known) * periods,
                    Math.max(1e-9, known.length == 0 ? 0 : Math.sqrt(StatUtils.variance(known) * periods)));
        }
    }

    /** Returns the reorder point and the fill rate that the formula promises, at Restock's lot and lead time. */
    static TextbookRule of(double[] known, ItemParameters parameters, Policy policy, boolean whole) {
        Moments demand = Moments.of(known, parameters, policy.leadTimeDays());
        double mean = demand.mean();
        double spread = demand.spread();
        double lot = policy.orderQuantity() * parameters.goodShare();
        ServiceTargets targets = parameters.targets();
        // Where costs help to set Restock's service, the formula is asked for the same, so that their stocks compare.
        double allowed = (1
                        - (parameters.backorderModel().costsMoney()
                                ? Math.min(0.9999, policy.expectedFillRate())
                                : targets.fillRate()))
                * lot;
        DoubleUnaryOperator excess = point -> Math.max(
                        spread * loss((point - mean) / spread) / allowed,
                        Normal.tail((point - mean) / spread) / targets.stockoutProbability())
                - 1;
        double point = new DecisionVariable(
                        Math.floor(mean - lot - 1),
                        Double.POSITIVE_INFINITY,
                        whole ? 1 : 0,
                        Math.max(spread, lot / 100))
                .leastFeasible(excess, mean);
        return new TextbookRule(point, 1 - spread * loss((point - mean) / spread) / lot);
    }

    private static double loss(double z) {
        return Math.max(0, Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) - z * Normal.tail(z));
    }
}
