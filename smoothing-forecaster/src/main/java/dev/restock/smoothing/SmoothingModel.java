package dev.restock.smoothing;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the forecaster learned from a catalogue. An item's demand in a coming period is its level, carried on by a
 * damped trend, times the indices of its seasons and events, plus the units that events add.
 *
 * @param usualNoise that of the median item; see {@link LevelAverages#noiseOf}
 */
record SmoothingModel(
        int periodsPerYear,
        ForecastHorizon horizon,
        Seasonality seasonality,
        EventEffects events,
        double usualNoise,
        SmoothingChoice smoothing,
        VarianceFunction variances,
        Intermittence intermittence,
        NewItems newItems)
        implements ForecastModel {
    /** Keeps the level above zero, as a share of the item's mean. */
    static final double LEAST_SHARE_OF_MEAN = 1e-3;

    static SmoothingModel learn(List<DemandSeries> sample, ForecastHorizon horizon) {
        Seasonality seasonality = Seasonality.learn(
                sample.stream().map(EventShares::withoutEvents).toList());
        List<AdjustedSeries.Seasonal> seasonal = sample.stream()
                .map(item -> AdjustedSeries.Seasonal.of(item, seasonality, 0))
                .toList();
        EventEffects events = EventEffects.learn(seasonal);
        List<AdjustedSeries> adjusted =
                seasonal.stream().map(item -> item.with(events)).toList();
        double usualNoise =
                adjusted.stream().mapToDouble(LevelAverages::noiseOf).sorted().toArray()[adjusted.size() / 2];
        List<LevelAverages> averages = adjusted.stream()
                .map(series -> new LevelAverages(series, usualNoise))
                .toList();
        SmoothingChoice smoothing = SmoothingChoice.learn(adjusted, averages, horizon);
        List<ErrorVariances> errors = new ArrayList<>();
        Map<String, List<Double>> levels = new TreeMap<>();
        for (int i = 0; i < sample.size(); i++) {
            errors.add(ErrorVariances.of(adjusted.get(i), smoothing.near(), averages.get(i), horizon));
            levels.computeIfAbsent(AdjustedSeries.categoryOf(sample.get(i)), category -> new ArrayList<>())
                    .add(errors.get(i).level());
        }
        return new SmoothingModel(
                sample.get(0).periodsPerYear(),
                horizon,
                seasonality,
                events,
                usualNoise,
                smoothing,
                VarianceFunction.learn(errors),
                Intermittence.learn(errors),
                NewItems.learn(levels));
    }

    @Override
    public @Nullable DemandForecast forecast(DemandSeries item, int periods) {
        AdjustedSeries series =
                AdjustedSeries.Seasonal.of(item, seasonality, periods).with(events);
        LevelAverages averages = new LevelAverages(series, usualNoise);
        boolean isNew = NewItems.isNew(item);
        Level level = isNew ? newItems.levelOf(series) : levelOf(item, averages);
        if (level == null) {
            return null;
        }
        DampedTrend trend = DampedTrend.of(series);
        ErrorVariances errors = ErrorVariances.of(series, smoothing.near(), averages, horizon);
        if (!isNew) {
            level = intermittence.shrunk(level, errors);
        }
        boolean whole = sellsWholeUnits(item);
        // Variance over mean is the size of a burst.
        double dispersion = Math.min(
                variances.dispersion(errors, level.near(), whole),
                Math.max(whole ? 1 : 0, SmoothingConstants.LARGEST_BURST_YEARS * periodsPerYear * level.near()));
        double estimationError = level.priorVariance() + dispersion / level.near() / level.sampleSize();
        double drift = variances.drift(errors);
        EventEffects.ByPeriod effects = series.effects();
        double levelShare = effects.leastShareOf(level.near());
        double[] means = new double[periods];
        double[] noise = new double[periods];
        double[] levelVariances = new double[periods];
        for (int h = 0; h < periods; h++) {
            int t = item.length() + h;
            double ofLevel = trend.level(level.near() + (level.far() - level.near()) * smoothing.farWeight(h), h)
                    * series.indices()[t];
            means[h] = ofLevel + effects.units()[t];
            // Whole units cannot be spread evenly over time.
            noise[h] = Math.max(dispersion * means[h], whole ? Math.min(means[h], 1) / 2 : 0)
                    + effects.variances()[t] * means[h] * means[h];
            double age = SmoothingConstants.IMMEDIATE_DRIFT
                    + (1 - SmoothingConstants.IMMEDIATE_DRIFT) * (h + 1) / errors.age();
            double levelVariance = Math.max(estimationError, drift * age);
            // An event's units do not share the level's error. Its variance may not fall, so the rest counts as noise.
            double shared = levelShare * means[h];
            levelVariances[h] = levelVariance * levelShare * levelShare;
            noise[h] += levelVariance * Math.max(0, ofLevel * ofLevel - shared * shared);
        }
        return DemandForecast.of(means, noise, levelVariances).withPastIndices(series.indices());
    }

    private @Nullable Level levelOf(DemandSeries item, LevelAverages averages) {
        int known = 0;
        double sold = 0;
        for (int t = 0; t < item.length(); t++) {
            known += item.isKnown(t) ? 1 : 0;
            sold += item.isKnown(t) ? item.quantity(t) : 0;
        }
        double least = LEAST_SHARE_OF_MEAN * sold / known;
        return sold == 0
                ? null
                : new Level(
                        Math.max(least, smoothing.near().level(averages, item.length())),
                        Math.max(least, smoothing.far().level(averages, item.length())),
                        smoothing.near().effectiveSampleSize(averages).applyAsDouble(known),
                        0);
    }

    static boolean sellsWholeUnits(DemandSeries item) {
        boolean whole = item.edges().unfinishedQuantity() % 1 == 0;
        for (int t = 0; t < item.length() && whole; t++) {
            whole = !item.isKnown(t) || item.quantity(t) == Math.rint(item.quantity(t));
        }
        return whole;
    }

    @Override
    public String describe() {
        String period = switch (periodsPerYear) {
            case 365 -> "day";
            case 52 -> "week";
            case 12 -> "month";
            default -> "year";
        };
        return String.format(
                Locale.ROOT,
                "Forecast: the latest %s makes up %.0f%% of a usual item's level; %s.%s",
                period,
                Math.max(1, 100 * smoothing.near().latestShare(LevelAverages::usualConstant)),
                seasonality.describe(),
                events.describe());
    }
}
