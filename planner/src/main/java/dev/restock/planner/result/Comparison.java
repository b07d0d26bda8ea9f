package dev.restock.planner.result;

/**
 * The price of planning with one demand model when another is true.
 *
 * @param comparedCost the policy's cost a year if the other model is true
 * @param comparedOptimum the least cost a year for a planner who knows that
 */
public record Comparison(double comparedCost, double comparedOptimum) {
    /** Returns what knowing the distribution is worth a year (EVAI). */
    public double informationValue() {
        return comparedCost - comparedOptimum;
    }

    /** Returns the compared cost over the compared optimum. */
    public double costRatio() {
        return comparedOptimum > 0 ? comparedCost / comparedOptimum : 1;
    }
}
