package dev.restock.smoothing;

import static dev.restock.smoothing.Series.many;
import static dev.restock.smoothing.Series.weeks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeasonalityTest {
    private final Random random = new Random(1);

    private DemandSeries noisy(int length, IntToDoubleFunction mean) {
        return weeks(length, week -> mean.applyAsDouble(week) * (1 + 0.15 * random.nextGaussian()));
    }

    @Test
    void findsAPatternThatRepeatsAndNoneInNoise() {
        double[] repeating = IntStream.range(0, 36)
                .mapToDouble(month -> month % 12 == 11 ? 2.1 : 0.9)
                .toArray();
        SeasonalIndices found = SeasonalIndices.find(repeating, 12, List.of(0, 1), 3, false);
        assertThat(found.index(47)).isCloseTo(2.1, within(0.01));
        assertThat(found.index(40)).isCloseTo(0.9, within(0.01));
        long falseAlarms = IntStream.range(0, 200)
                .filter(run -> SeasonalIndices.find(random.doubles(36, 0.5, 1.5).toArray(), 12, List.of(0, 1), 3, false)
                        != null)
                .count();
        assertThat(falseAlarms).isLessThan(6);
    }

    @Test
    void oneCycleShowsNoPattern() {
        List<DemandSeries> items = many(30, item -> noisy(52, week -> week == 48 ? 300 : 100));
        assertThat(Seasonality.learn(items).indices(items.get(0), 52).fitted()).containsOnly(1.0);
    }

    @Test
    void eachItemKeepsItsOwnPartInTheCataloguesPeaks() {
        // All sell three times as much in week 30, and only the first half in week 48.
        List<DemandSeries> items =
                many(40, item -> noisy(160, week -> week % 52 == 30 || (week % 52 == 48 && item < 20) ? 300 : 100));
        Seasonality seasonality = Seasonality.learn(items);
        double[] both = seasonality.indices(items.get(0), 52).fitted();
        double[] one = seasonality.indices(items.get(39), 52).fitted();
        // In week 48 the catalogue as a whole sells twice as much.
        assertThat(both[156 + 48] / both[156 + 10]).isBetween(2.5, 3.5);
        assertThat(one[156 + 30] / one[156 + 10]).isGreaterThan(2.2);
        assertThat(one[156 + 48] / one[156 + 10]).isLessThan(1.5);
    }

    @Test
    void dailySalesFollowTheirWeekdays() {
        DemandSeries shop = DemandSeries.of(
                365,
                IntStream.range(0, 70)
                        .mapToDouble(day -> (day % 7 == 5 ? 40 : 10) + random.nextInt(3) - 1)
                        .toArray());
        DemandForecast forecast =
                SmoothingModel.learn(List.of(shop), Series.HORIZON).forecast(shop, 7);
        assertThat(forecast.mean(5)).isCloseTo(40, withinPercentage(10));
        assertThat(forecast.mean(2)).isCloseTo(10, withinPercentage(10));
    }

    @Test
    void oneItemsPeaksAreNotTheCataloguesPattern() {
        List<DemandSeries> items =
                many(8, item -> item == 0 ? weeks(110, week -> week % 13 == 12 ? 400 : 10) : noisy(110, week -> 50));
        Seasonality seasonality = Seasonality.learn(items);
        DemandSeries young = weeks(110, week -> week < 105 ? Double.NaN : 70);
        assertThat(seasonality.indices(young, 52).fitted()).containsOnly(1.0);
        assertThat(seasonality.indices(items.get(0), 52).fitted()[116]).isCloseTo(10, withinPercentage(10));
    }
}
