package dev.restock.smoothing;

import static dev.restock.smoothing.Series.many;
import static dev.restock.smoothing.Series.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VarianceFunctionTest {
    private static ErrorVariances errors(double level, double dispersion, double sales) {
        return new ErrorVariances(level, level, 1, dispersion, sales, 0.04, 5, 8);
    }

    @Test
    void anItemIsShrunkTowardThePowerLawOfItsCatalogue() {
        VarianceFunction function = VarianceFunction.learn(IntStream.rangeClosed(1, 2000)
                .mapToObj(level -> errors(level, 2 * Math.sqrt(level), 30))
                .toList());
        assertThat(function.dispersion(errors(400, 0, 0), 400, true)).isCloseTo(40, withinPercentage(1));
        // With as many sales as the catalogue counts for, it gets the geometric mean of 40 and its own 160.
        assertThat(function.dispersion(errors(400, 160, SmoothingConstants.POOL_WEIGHT), 400, true))
                .isCloseTo(80, withinPercentage(1));
        assertThat(function.usualDrift()).isCloseTo(0.04, within(1e-12));
    }

    @Test
    void theForecastOfALeadTimeAdmitsTheErrorThatAWanderingLevelCauses() {
        Random random = new Random(1);
        List<DemandSeries> whole = many(1500, item -> {
            double[] level = {200};
            return weeks(58, week -> {
                level[0] *= Math.exp(0.05 * random.nextGaussian());
                return level[0] + 20 * random.nextGaussian();
            });
        });
        List<DemandSeries> known = whole.stream()
                .map(item -> item.withQuantities(Arrays.copyOf(item.quantities(), 50)))
                .toList();
        ForecastModel model = SmoothingModel.learn(known, Series.HORIZON);
        double missed = 0;
        double admitted = 0;
        for (int i = 0; i < whole.size(); i++) {
            DemandForecast forecast = model.forecast(known.get(i), 8);
            double miss = 0;
            for (int g = 5; g < 8; g++) {
                miss += whole.get(i).quantity(50 + g) - forecast.mean(g);
                admitted += forecast.noiseVariance(g);
                for (int h = 5; h < 8; h++) {
                    admitted += forecast.mean(g) * forecast.mean(h) * forecast.levelVariance(Math.min(g, h));
                }
            }
            missed += miss * miss;
        }
        assertThat(Math.sqrt(admitted / missed)).isBetween(0.85, 1.15);
    }
}
