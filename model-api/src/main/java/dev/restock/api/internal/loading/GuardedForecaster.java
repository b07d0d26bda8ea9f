package dev.restock.api.internal.loading;

import dev.restock.api.DemandForecast;
import dev.restock.api.DemandSeries;
import dev.restock.api.Field;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import java.util.List;

/** An outside forecaster, and what it learns, behind a {@link Guard}. */
final class GuardedForecaster extends GuardedPlugin implements Forecaster {
    private final Forecaster forecaster;

    GuardedForecaster(Forecaster forecaster, Guard guard, List<Field<?>> declared) {
        super(forecaster, guard, declared);
        this.forecaster = forecaster;
    }

    @Override
    public ForecastModel learn(List<DemandSeries> sample, int periodsPerYear, int length, ForecastHorizon horizon) {
        return new GuardedForecastModel(
                guard.value("learn", () -> forecaster.learn(sample, periodsPerYear, length, horizon)), name());
    }

    private record GuardedForecastModel(ForecastModel model, String plugin) implements ForecastModel {
        @Override
        public DemandForecast forecast(DemandSeries item, ForecastHorizon horizon, int origin) {
            return new Guard(plugin).value("forecast", () -> model.forecast(item, horizon, origin));
        }

        @Override
        public String describe() {
            return new Guard(plugin).value("describe", model::describe);
        }
    }
}
