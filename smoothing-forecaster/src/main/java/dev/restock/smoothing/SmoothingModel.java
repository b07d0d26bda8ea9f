package dev.restock.smoothing;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the forecaster learned from a catalogue. */
record SmoothingModel(
        int periodsPerYear,
        ForecastHorizon horizon,
        Seasonality seasons,
        LevelSmoothing smoothing,
        VarianceFunction spreads)
        implements ForecastModel {
    static SmoothingModel learn(List<DemandSeries> sample, ForecastHorizon horizon) {
        int perYear = sample.get(0).periodsPerYear();
        int length = sample.get(0).length();
        Seasonality seasons = Seasonality.learn(perYear, length, sample);
        LevelSmoothing smoothing = LevelSmoothing.choose(sample, seasons, horizon, perYear);
        SmoothingModel unpooled = new SmoothingModel(perYear, horizon, seasons, smoothing, VarianceFunction.NONE);
        List<ForecastErrors> errors = sample.stream()
                .map(item -> new FittedSeries(item, unpooled, 0).errors(length))
                .toList();
        return new SmoothingModel(perYear, horizon, seasons, smoothing, VarianceFunction.learn(errors));
    }

    @Override
    public @Nullable DemandForecast forecast(DemandSeries item, int periods) {
        return new FittedSeries(item, this, periods).forecast(periods);
    }

    @Override
    public String describe() {
        String period = switch (periodsPerYear) {
            case 365 -> "day";
            case 52 -> "week";
            case 12 -> "month";
            default -> "year";
        };
        String level = smoothing.fast() == 0
                ? "all " + period + "s count alike in an item's level"
                : String.format(
                        Locale.ROOT,
                        "the latest %s makes up %.0f%% of an item's level",
                        period,
                        Math.max(1, 50 * (smoothing.fast() + smoothing.slow())));
        List<String> shared = seasons.shared();
        String pattern = shared.isEmpty()
                ? "no repeating pattern is shared by the catalogue"
                : "the catalogue has a " + String.join(" and a ", shared) + " pattern, which is applied";
        return "Forecast: " + level + "; " + pattern + ".";
    }
}
