package dev.restock.planner.internal.forecast;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import dev.restock.api.ForecastModel;
import dev.restock.api.Forecaster;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.Period;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What each forecaster in use has learned, by its name. */
public record CatalogueForecast(Period period, Map<String, ForecastModel> models) implements Serializable {
    public CatalogueForecast {
        models = Collections.unmodifiableMap(new TreeMap<>(models));
    }

    public static DemandSeries seriesOf(ItemHistory history) {
        return new DemandSeries(IntStream.range(0, history.length())
                .mapToDouble(history::quantity)
                .toArray());
    }

    /** A forecaster that no item of the sample uses learns from the one item. */
    ForecastModel modelOf(Forecaster forecaster, DemandSeries item, ForecastHorizon horizon) {
        ForecastModel model = models.get(forecaster.name());
        return model != null ? model : forecaster.learn(List.of(item), period.perYear(), item.length(), horizon);
    }
}
