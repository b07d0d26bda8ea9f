package dev.restock.api;

import java.util.List;

/** A way to forecast demand, chosen by the field {@code forecaster}. */
public interface Forecaster extends Plugin {
    /** Learns what a sample of the catalogue shares, for the horizon that is usual in it. */
    ForecastModel learn(List<DemandSeries> sample, int periodsPerYear, int length, ForecastHorizon horizon);
}
