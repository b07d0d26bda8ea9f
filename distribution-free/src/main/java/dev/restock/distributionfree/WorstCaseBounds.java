package dev.restock.distributionfree;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.MixtureShape;
import java.util.function.DoubleUnaryOperator;

/**
 * The bounds for a mixture of two unknown distributions. They turn the minimax problem (17) into the minimisation (21).
 * They have one form, so this serves any span of time. In the formulas, z is the score of r in one component.
 */
record WorstCaseBounds(double mean, double componentSd, MixtureShape shape) implements Demand, LeadTimeDemand {
    private static final int SECANT_STEPS = 12;

    @Override
    public double standardDeviation() {
        return componentSd * shape.spreadRatio();
    }

    @Override
    public LeadTimeDemand over(double periods) {
        return new WorstCaseBounds(mean * periods, componentSd * Math.sqrt(periods), shape);
    }

    @Override
    public boolean isBound() {
        return true;
    }

    @Override
    public boolean keepsShape() {
        return true;
    }

    /** Step 2 of Algorithm 3.2: k runs from 0 to √(1 / q - 1) + |η|. */
    @Override
    public SafetyFactors publishedSafetyFactors(double periods, double stockoutProbability) {
        return new SafetyFactors(0, cantelliScore(stockoutProbability) + Math.abs(shape.separation()));
    }

    /** Equation (29): the weighted mean of Cantelli's inequality (28), P(X &gt; r) ≤ 1 / (1 + z²). */
    @Override
    public double exceedance(double level) {
        return mix(level, z -> z > 0 ? 1 / (1 + z * z) : 1);
    }

    /**
     * On the scale of scores the bound is nearly straight, so secants need a handful of steps; else it is bisected.
     */
    @Override
    public double inverseExceedance(double probability) {
        double wanted = cantelliScore(probability);
        if (shape.isSingle()) {
            return mean + componentSd * wanted;
        }
        double level = mean + componentSd * (wanted + Math.max(shape.firstOffset(), shape.secondOffset()));
        double previous = level + componentSd;
        double atPrevious = cantelliScore(exceedance(previous));
        for (int i = 0; i < SECANT_STEPS; i++) {
            double score = cantelliScore(exceedance(level));
            if (Math.abs(score - wanted) <= 1e-13 * wanted) {
                return level;
            }
            double next = level - (score - wanted) * (level - previous) / (score - atPrevious);
            previous = level;
            atPrevious = score;
            level = next;
        }
        return LeadTimeDemand.super.inverseExceedance(probability);
    }

    /** Equation (19): the weighted mean of each component's bound. Equation (22) is ε times this. */
    @Override
    public double expectedShortage(double level) {
        return componentSd * mix(level, WorstCaseBounds::loss);
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return componentSd
                * componentSd
                * (mix(to, WorstCaseBounds::lossPrimitive) - mix(from, WorstCaseBounds::lossPrimitive));
    }

    private static double cantelliScore(double probability) {
        return Math.sqrt(1 / probability - 1);
    }

    /**
     * Equation (18), from Gallego and Moon (1993): E[(Z - z)+] ≤ (√(1 + z²) - z) / 2. The second form avoids
     * subtracting two near-equal numbers far out in the tail.
     */
    private static double loss(double z) {
        double root = Math.sqrt(1 + z * z);
        return z < 100 ? (root - z) / 2 : 0.5 / (root + z);
    }

    /** An antiderivative of the loss bound G: z G(z) / 2 - ln(2 G(z)) / 4. */
    private static double lossPrimitive(double z) {
        double loss = loss(z);
        return z * loss / 2 - Math.log(2 * loss) / 4;
    }

    private double mix(double level, DoubleUnaryOperator ofScore) {
        return shape.mix((level - mean) / componentSd, ofScore);
    }
}
