package dev.restock.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What the planner relies on in a {@link Forecaster}: steady demand is forecast near its mean and spread, unknown
 * periods are not taken for zeros, poor histories get a forecast, and the model is small, repeats itself and can be
 * serialised.
 */
public abstract class ForecasterContract extends PluginContract<Forecaster> {
    private static final int WEEKS = 52;
    private static final int AHEAD = 8;
    private static final ForecastHorizon HORIZON = new ForecastHorizon(3, 4);
    private static final double MEAN = 100;
    private static final double SPREAD = 15;

    /** Creates the tests of this forecaster. */
    protected ForecasterContract(Forecaster forecaster) {
        super(forecaster);
    }

    /** Returns items that each sell 100 a week, with a standard deviation of 15. */
    private static List<DemandSeries> steady(int items) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, items)
                .mapToObj(item -> DemandSeries.of(
                        WEEKS,
                        IntStream.range(0, 80)
                                .mapToDouble(week -> Math.rint(random.nextGaussian(MEAN, SPREAD)))
                                .toArray()))
                .toList();
    }

    private static DemandForecast forecast(ForecastModel model, DemandSeries item, int periods) {
        DemandForecast forecast = model.forecast(item, periods);
        if (forecast == null) {
            throw new AssertionError("There is no forecast for " + Arrays.toString(item.quantities()));
        }
        assertEquals(periods, forecast.periods(), "the number of periods");
        return forecast;
    }

    private static List<Double> figures(DemandForecast forecast) {
        return IntStream.range(0, forecast.periods())
                .boxed()
                .flatMap(period -> Stream.of(
                        forecast.mean(period), forecast.noiseVariance(period), forecast.levelVariance(period)))
                .toList();
    }

    @Test
    final void forecastsSteadyDemandNearItsMeanAndSpread() {
        List<DemandSeries> items = steady(50);
        ForecastModel model = plugin.learn(items, HORIZON);
        double mean = 0;
        double variance = 0;
        for (DemandSeries item : items) {
            DemandForecast forecast = forecast(model, item, AHEAD);
            mean += forecast.mean(AHEAD - 1) / items.size();
            variance += (forecast.noiseVariance(0) + forecast.levelVariance(0) * Math.pow(forecast.mean(0), 2))
                    / items.size();
        }
        assertNear(MEAN, mean, 0.07 * MEAN, () -> "The mean forecast");
        assertBetween(0.8 * SPREAD, Math.sqrt(variance), 1.6 * SPREAD, 0, () -> "The standard deviation");
    }

    @Test
    final void unknownPeriodsAreNotZeros() {
        List<DemandSeries> items = steady(20);
        double[] gappy = items.get(0).quantities();
        Arrays.setAll(gappy, week -> week < 20 || week % 2 == 1 ? Double.NaN : MEAN);
        DemandForecast forecast = forecast(plugin.learn(items, HORIZON), DemandSeries.of(WEEKS, gappy), 1);
        assertNear(MEAN, forecast.mean(0), 0.15 * MEAN, () -> "The forecast of an item with gaps");
    }

    @Test
    final void copesWithPoorHistories() {
        double[][] histories = {
            {7},
            {3, 0},
            {Double.NaN, Double.NaN, 1},
            {5, 5, 5, 5, 5, 5, 5, 5},
            {1e12, 0, 0, 0.25, 0, 0, 0, 0},
            {4, Double.NaN, Double.NaN}
        };
        ForecastModel ofOthers = plugin.learn(steady(20), HORIZON);
        for (double[] history : histories) {
            assertSound(ofOthers, DemandSeries.of(WEEKS, history));
            for (int periodsPerYear : new int[] {365, 52, 12, 1}) {
                DemandSeries item = DemandSeries.of(periodsPerYear, history);
                assertSound(plugin.learn(List.of(item), HORIZON), item);
            }
        }
        assertNull(
                ofOthers.forecast(DemandSeries.of(WEEKS, Double.NaN, Double.NaN), 1),
                "the forecast of an item without sales or category");
    }

    private static void assertSound(ForecastModel model, DemandSeries item) {
        double largest =
                Arrays.stream(item.quantities()).filter(Double::isFinite).max().orElseThrow();
        assertBetween(
                Double.MIN_VALUE,
                forecast(model, item, 400).mean(0),
                2 * largest,
                0,
                () -> "The forecast of " + Arrays.toString(item.quantities()));
    }

    @Test
    final void repeatsItselfWhateverTheHorizon() {
        List<DemandSeries> items = steady(20);
        List<Double> near = figures(forecast(plugin.learn(items, HORIZON), items.get(0), AHEAD));
        List<Double> far = figures(forecast(plugin.learn(items, HORIZON), items.get(0), 3 * AHEAD));
        assertEquals(near, far.subList(0, near.size()));
    }

    @Test
    final void itsModelIsSmallAndCanBeSent() throws IOException, ClassNotFoundException {
        List<DemandSeries> items = steady(200);
        ForecastModel model = plugin.learn(items, HORIZON);
        byte[] bytes = serialised(model);
        assertBetween(
                0,
                bytes.length,
                2.0 * serialised(plugin.learn(steady(50), HORIZON)).length + 4000,
                0,
                () -> "The size in bytes for four times the items");
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            ForecastModel copy = (ForecastModel) in.readObject();
            assertEquals(figures(forecast(model, items.get(0), AHEAD)), figures(forecast(copy, items.get(0), AHEAD)));
            assertFalse(copy.describe().isBlank(), "the model's description is blank");
        }
    }

    private static byte[] serialised(ForecastModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(model);
        }
        return bytes.toByteArray();
    }
}
