package dev.restock.normalmixture;

import dev.restock.api.LeadTimeDemand;
import java.util.function.DoubleUnaryOperator;

/** A mixture of normals with one standard deviation, whose shortages are weighted sums of the normal loss functions. */
interface EqualVarianceMixture extends LeadTimeDemand {
    double componentSd();

    /** Returns the weighted sum, over the components, of a function of the level's standard score in each. */
    double mix(double level, DoubleUnaryOperator ofScore);

    /** For two components, equation (1): B(r) = σ √L (p G(r₁) + (1 - p) G(r₂)), with the normal loss function G. */
    @Override
    default double expectedShortage(double level) {
        return componentSd() * mix(level, StandardNormal::loss);
    }

    @Override
    default double shortageIntegral(double from, double to) {
        return componentSd()
                * componentSd()
                * (mix(from, StandardNormal::secondLoss) - mix(to, StandardNormal::secondLoss));
    }
}
