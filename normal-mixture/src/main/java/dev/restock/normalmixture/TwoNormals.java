package dev.restock.normalmixture;

import dev.restock.api.LeadTimeDemand;
import dev.restock.api.MixtureShape;
import java.util.function.DoubleUnaryOperator;

/** The paper's lead-time demand: two normal components with one standard deviation. */
record TwoNormals(double mean, double componentSd, MixtureShape shape) implements LeadTimeDemand {
    @Override
    public double standardDeviation() {
        return componentSd * shape.spreadRatio();
    }

    @Override
    public double exceedance(double level) {
        return mix(level, StandardNormal::tail);
    }

    @Override
    public double expectedShortage(double level) {
        return componentSd * mix(level, StandardNormal::loss);
    }

    @Override
    public double shortageIntegral(double from, double to) {
        return componentSd
                * componentSd
                * (mix(from, StandardNormal::secondLoss) - mix(to, StandardNormal::secondLoss));
    }

    @Override
    public double inverseExceedance(double probability) {
        return mean + componentSd * MixtureQuantile.solve(shape, probability);
    }

    /** The paper's equation (3), which leaves out the part of each component that lies below zero. */
    @Override
    public double publishedSafetyStock(double reorderPoint) {
        double span = reorderPoint / componentSd;
        return componentSd * mix(0, zero -> (span + zero) * StandardNormal.tail(zero) - StandardNormal.density(zero));
    }

    private double mix(double level, DoubleUnaryOperator ofScore) {
        return shape.mix((level - mean) / componentSd, ofScore);
    }
}
