package dev.restock.smoothing;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import java.util.List;
import java.util.Locale;

/** The small summary of a catalogue that, with an item's own history, gives its forecast. */
final class SmoothingModel implements ForecastModel {
    private static final long serialVersionUID = 1L;

    private final int period;
    private final Seasonality seasons;
    private final LevelSmoothing smoothing;
    private final VarianceFunction spreads;

    private SmoothingModel(int period, Seasonality seasons, LevelSmoothing smoothing, VarianceFunction spreads) {
        this.period = period;
        this.seasons = seasons;
        this.smoothing = smoothing;
        this.spreads = spreads;
    }

    /** Learns from a sample of the catalogue, for the span that is usual in it. */
    static SmoothingModel learn(int period, int length, List<DemandSeries> items, ForecastHorizon span) {
        List<DemandSeries> sample = items.stream().map(OutlierCap::cut).toList();
        Seasonality seasons = Seasonality.learn(period, length, sample);
        LevelSmoothing smoothing = LevelSmoothing.choose(sample, seasons, span, period);
        SmoothingModel unpooled = new SmoothingModel(period, seasons, smoothing, VarianceFunction.NONE);
        List<ForecastErrors> errors = sample.stream()
                .map(item -> unpooled.track(item, span).errors(length))
                .toList();
        return new SmoothingModel(period, seasons, smoothing, VarianceFunction.learn(errors));
    }

    @Override
    public DemandForecast forecast(DemandSeries item, ForecastHorizon horizon, int origin) {
        return track(item, horizon).at(origin, OutlierCap.describe(item, periodName()));
    }

    private String periodName() {
        return switch (period) {
            case 365 -> "day";
            case 52 -> "week";
            case 12 -> "month";
            default -> "year";
        };
    }

    FittedSeries track(DemandSeries item, ForecastHorizon span) {
        return new FittedSeries(OutlierCap.cut(item), this, span);
    }

    /** Returns one sentence on the level and the seasons. */
    @Override
    public String describe() {
        String level = smoothing.fast() == 0
                ? "all " + periodName() + "s count alike in an item's level"
                : String.format(
                        Locale.ROOT,
                        "the latest %s makes up %.0f%% of an item's level",
                        periodName(),
                        Math.max(1, 50 * (smoothing.fast() + smoothing.slow())));
        List<String> shared = seasons.shared();
        String pattern = shared.isEmpty()
                ? "no repeating pattern is shared by the catalogue"
                : "the catalogue has a " + String.join(" and a ", shared) + " pattern, which is applied";
        return "Forecast: " + level + "; " + pattern + ".";
    }

    int period() {
        return period;
    }

    Seasonality seasons() {
        return seasons;
    }

    LevelSmoothing smoothing() {
        return smoothing;
    }

    VarianceFunction spreads() {
        return spreads;
    }
}
