package dev.restock.smoothing;

import static dev.restock.smoothing.Series.many;
import static dev.restock.smoothing.Series.plain;
import static dev.restock.smoothing.Series.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.DemandSeries;
import dev.restock.api.SharedFields;
import dev.restock.api.Values;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelTest {
    private static LevelAverages atUsualNoise(AdjustedSeries series) {
        return new LevelAverages(series, LevelAverages.noiseOf(series));
    }

    @Test
    void anAverageWeighsEachKnownPeriodByItsAge() {
        LevelAverages averages = atUsualNoise(plain(DemandSeries.of(52, 10, Double.NaN, 20, 40)));
        // With α = 0.6: (0.16 * 10 + 0.4 * 20 + 40) / (0.16 + 0.4 + 1).
        assertThat(averages.before(0, 4)).isCloseTo(49.6 / 1.56, within(1e-12));
        assertThat(averages.before(LevelAverages.COUNT - 1, 4)).isCloseTo(70 / 3.0, within(1e-12));
    }

    @Test
    void aRareItemCountsOneGapBeforeItsFirstSale() {
        DemandSeries everyFourth = weeks(19, week -> week < 10 ? Double.NaN : week % 4 == 2 ? 8 : 0);
        // Three sales in nine weeks leave gaps of two weeks on average.
        assertThat(atUsualNoise(plain(everyFourth)).before(LevelAverages.COUNT - 1, 19))
                .isCloseTo(24 / 11.0, within(1e-12));
    }

    @Test
    void fourTimesTheNoiseHalvesTheConstants() {
        AdjustedSeries series = plain(weeks(40, week -> week % 2 == 0 ? 5 : 15));
        // Successive differences of 10 give a variance of 50, against a mean of 10.
        assertThat(LevelAverages.noiseOf(series)).isCloseTo(0.5, within(1e-12));
        assertThat(new LevelAverages(series, 0.125).constant(0)).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void oneAverageIsWorthTheTextbookNumberOfPeriods() {
        LevelAverages averages = atUsualNoise(plain(weeks(9, week -> week + 1)));
        assertThat(new LevelSmoothing(0, 1, 0, 0, 0, 0, 0)
                        .effectiveSampleSize(averages)
                        .applyAsDouble(500))
                .isCloseTo((2 - 0.3) / 0.3, within(1e-9));
        assertThat(new LevelSmoothing(0, 0, 0, 0, 0, 0, 1)
                        .effectiveSampleSize(averages)
                        .applyAsDouble(500))
                .isEqualTo(500);
    }

    private static double chosenConstant(double step) {
        Random random = new Random(1);
        List<AdjustedSeries> items = many(200, item -> {
                    double[] level = {1000};
                    return weeks(50, week -> {
                        level[0] += step * random.nextGaussian();
                        return level[0] + 40 * random.nextGaussian();
                    });
                })
                .stream()
                .map(Series::plain)
                .toList();
        return SmoothingChoice.learn(
                        items, items.stream().map(LevelTest::atUsualNoise).toList(), Series.HORIZON)
                .near()
                .latestShare(LevelAverages::usualConstant);
    }

    @Test
    void theChosenSmoothingIsNearTheBestForARandomWalk() {
        // For a step of half the noise, the Kalman gain is (sqrt(q² + 4q) - q) / 2 with q = 0.25.
        assertThat(chosenConstant(20)).isCloseTo(0.39, withinPercentage(25));
        assertThat(chosenConstant(0)).isLessThan(0.06);
    }

    @Test
    void aStraightLineIsCarriedOnAndDamped() {
        DampedTrend trend = DampedTrend.of(plain(weeks(52, week -> 20 + 2 * week)));
        // 122 + 2 (φ + ... + φ^h) with φ near 0.9.
        assertThat(trend.level(100, 0)).isCloseTo(123.8, within(0.1));
        assertThat(trend.level(100, 500)).isCloseTo(140.6, within(0.5));
    }

    @Test
    void aStepOrAWanderingLevelIsNoTrend() {
        assertThat(DampedTrend.of(plain(weeks(52, week -> (week < 20 ? 20 : 60) + week % 3)))
                        .credibility())
                .isLessThan(0.05);
        Random random = new Random(1);
        double credibility = IntStream.range(0, 300)
                .mapToDouble(item -> {
                    double[] level = {100};
                    return DampedTrend.of(plain(weeks(52, week -> {
                                level[0] *= Math.exp(0.05 * random.nextGaussian());
                                return level[0] + 10 * random.nextGaussian();
                            })))
                            .credibility();
                })
                .average()
                .orElseThrow();
        assertThat(credibility).isLessThan(0.25);
    }

    @Test
    void aNewItemMovesFromItsCategoryToItsOwnSales() {
        NewItems priors = NewItems.learn(Map.of("tea", List.of(19.0, 20.0, 21.0)));
        Values tea = Values.NONE.with(SharedFields.CATEGORY, "Tea");
        assertThat(priors.levelOf(plain(DemandSeries.of(52, Double.NaN).withFields(tea)))
                        .near())
                .isCloseTo(20, within(1e-9));
        // After three of six periods the category counts as two units: (2 + 12) / (2 / 20 + 3).
        assertThat(priors.levelOf(plain(DemandSeries.of(52, 4, 4, 4).withFields(tea)))
                        .near())
                .isCloseTo(14 / 3.1, within(1e-9));
        assertThat(priors.levelOf(plain(DemandSeries.of(52, Double.NaN)))).isNull();
    }
}
