package dev.restock.api;

import java.io.Serializable;

/** What a {@link Forecaster} learned from a catalogue. It is small and immutable. */
public interface ForecastModel extends Serializable {
    /** Returns the demand of the periods from {@code origin} on; the item has sold before it. */
    DemandForecast forecast(DemandSeries item, ForecastHorizon horizon, int origin);

    /** Returns one sentence on what was learned. */
    String describe();
}
