package dev.restock.smoothing;

import dev.restock.api.DemandSeries;
import dev.restock.api.ForecastHorizon;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Weekly series for the tests. */
final class Series {
    static final ForecastHorizon HORIZON = new ForecastHorizon(3, 13);

    private Series() {}

    static DemandSeries weeks(int count, IntToDoubleFunction quantity) {
        return DemandSeries.of(
                52, IntStream.range(0, count).mapToDouble(quantity).toArray());
    }

    /** Returns the series with indices of 1. */
    static AdjustedSeries plain(DemandSeries item) {
        Seasonality none = Seasonality.learn(List.of(weeks(1, week -> 1)));
        return AdjustedSeries.Seasonal.of(item.withEvents(List.of()), none, 1).with(EventEffects.learn(List.of()));
    }

    static List<DemandSeries> many(int items, IntFunction<DemandSeries> item) {
        return IntStream.range(0, items).mapToObj(item).toList();
    }
}
