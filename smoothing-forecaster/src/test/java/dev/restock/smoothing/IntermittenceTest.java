package dev.restock.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spare parts whose true rates are known, against the plain mean of each one's sales. */
class IntermittenceTest {
    private static final int PARTS = 300;

    private static double sizeOf(int part) {
        return 2 + part % 20;
    }

    private static double errorOverThePlainMeans(int seed, IntToDoubleFunction frequency) {
        Random random = new Random(seed);
        List<DemandSeries> parts = IntStream.range(0, PARTS)
                .mapToObj(part -> DemandSeries.of(
                        12,
                        IntStream.range(0, 60)
                                .mapToDouble(month -> random.nextDouble() < frequency.applyAsDouble(part)
                                        ? Math.ceil(sizeOf(part) * (0.5 + random.nextDouble()))
                                        : 0)
                                .toArray()))
                .toList();
        ForecastModel model = new SmoothingForecaster().learn(parts, new ForecastHorizon(4, 3));
        double own = 0;
        double plain = 0;
        for (int part = 0; part < PARTS; part++) {
            double rate = frequency.applyAsDouble(part) * (sizeOf(part) + 0.5);
            DemandForecast forecast = model.forecast(parts.get(part), 1);
            own += Math.abs((forecast == null ? 0 : forecast.mean(0)) - rate);
            plain += Math.abs(
                    Arrays.stream(parts.get(part).quantities()).average().orElseThrow() - rate);
        }
        return own / plain;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void partsThatSellEquallyOftenLearnThatFromEachOther(int seed) {
        assertThat(errorOverThePlainMeans(seed, part -> 0.12)).isLessThan(0.85);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void partsThatDifferKeepTheirOwnFrequency(int seed) {
        assertThat(errorOverThePlainMeans(seed, part -> part % 3 == 0 ? 0.7 : 0.1))
                .isLessThan(1.25);
    }
}
