package dev.restock.normalmixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.Demand;
import dev.restock.api.LeadTimeDemand;
import dev.restock.api.MixtureShape;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NormalMixtureTest {
    @Test
    void theRootMeetsItsProbabilityOverTheWholeRange() {
        for (double weight : new double[] {0, 1e-9, 1e-3, 0.05, 0.2, 0.5, 0.8, 0.999, 1}) {
            for (double separation : new double[] {-30, -8, -3, 0, 0.01, 0.7, 2, 5, 8, 30}) {
                for (double probability : new double[] {0.999, 0.8, 0.5, 0.2, 0.05, 1e-3, 1e-6, 1e-9, 1e-14}) {
                    LeadTimeDemand demand = new TwoComponentMixture(0, 1, new MixtureShape(weight, separation));
                    assertThat(demand.exceedance(demand.inverseExceedance(probability)))
                            .as("%s at %s", demand, probability)
                            .isCloseTo(probability, withinPercentage(1e-7));
                }
            }
        }
    }

    /** Near the weight of a component, the root lies in the flat between the humps or far from its start. */
    @Test
    void theRootMeetsAProbabilityNearAWeight() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            double weight = 0.5 * Math.pow(1e-12, random.nextDouble());
            double probability = weight * (1 + random.nextInt(-1, 2) * Math.pow(1e-10, random.nextDouble(0.01, 1)));
            double separation = Math.pow(10, random.nextDouble(-4, 2));
            LeadTimeDemand demand = new TwoComponentMixture(0, 1, new MixtureShape(weight, separation));
            assertThat(demand.exceedance(demand.inverseExceedance(probability)))
                    .as("%s at %s", demand, probability)
                    .isCloseTo(probability, withinPercentage(1e-9));
        }
    }

    @Test
    void oneComponentHasTheTabulatedQuantiles() {
        LeadTimeDemand demand = new TwoComponentMixture(100, 10, new MixtureShape(0, 0));
        assertThat(demand.inverseExceedance(0.025)).isCloseTo(119.59963985, within(1e-7));
        assertThat(demand.inverseExceedance(1e-9)).isCloseTo(159.97807015, within(1e-7));
    }

    @Test
    void twoPeriodsSumToABinomialMixture() {
        // Periods of 100 (one in five) or 0, with almost no spread: both are high with chance 0.04, and either with
        // 0.36.
        Demand demand = new MixtureDemand(20, 1, new MixtureShape(0.2, 100));
        assertThat(demand.over(2).exceedance(150)).isCloseTo(0.04, within(1e-12));
        assertThat(demand.over(2).exceedance(50)).isCloseTo(0.36, within(1e-12));
        assertThat(demand.overLeadTime(2).exceedance(50)).isCloseTo(0.2, within(1e-12));
    }
}
