package com.example.movingaverage;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The mean of an item's latest periods. How many is learned from the catalogue. It ignores seasons and events. */
@NullMarked
public final class MovingAverageForecaster implements Forecaster {
    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public String name() {
        return "moving-average";
    }

    @Override
    public String description() {
        return "The mean of the latest periods, over the window that suits the catalogue.";
    }

    @Override
    public ForecastModel learn(List<DemandSeries> sample, ForecastHorizon horizon) {
        return Stream.of(26, 13, 8, 4)
                .map(Window::new)
                .min(Comparator.comparingDouble(window ->
                        sample.stream().mapToDouble(window::squaredErrors).sum()))
                .orElseThrow();
    }

    /** All that is learned. A record is immutable and can be serialised. */
    private record Window(int periods) implements ForecastModel {
        @Override
        public @Nullable DemandForecast forecast(DemandSeries item, int coming) {
            double[] known = known(item);
            double sold = Arrays.stream(known).sum();
            if (sold == 0) {
                return null;
            }
            // An item that is silent for a whole window may still sell.
            double mean = Math.max(meanBefore(known, known.length), sold / known.length / periods);
            double noise = known.length > 1 ? squaredErrors(item) / (known.length - 1) : mean;
            double levelError = noise / Math.min(periods, known.length) / (mean * mean);
            return DemandForecast.of(repeated(mean, coming), repeated(noise, coming), repeated(levelError, coming));
        }

        @Override
        public String describe() {
            return "Forecast: the mean of the latest " + periods + " periods.";
        }

        /** Sums the squared errors of forecasting each known period from those before it. */
        double squaredErrors(DemandSeries item) {
            double[] known = known(item);
            double sum = 0;
            for (int end = 1; end < known.length; end++) {
                sum += Math.pow(known[end] - meanBefore(known, end), 2);
            }
            return sum;
        }

        private double meanBefore(double[] known, int end) {
            return Arrays.stream(known, Math.max(0, end - periods), end)
                    .average()
                    .orElseThrow();
        }

        private static double[] known(DemandSeries item) {
            return Arrays.stream(item.quantities()).filter(Double::isFinite).toArray();
        }

        private static double[] repeated(double value, int count) {
            double[] values = new double[count];
            Arrays.fill(values, value);
            return values;
        }
    }
}
