package dev.restock.api;

import java.util.List;

/**
 * A way to forecast demand, chosen by the field {@code forecaster}. It learns from a sample of the catalogue, and what
 * it learned then forecasts each item alone. To calibrate, the planner also has it learn from shorter histories.
 */
public interface Forecaster extends Plugin {
    /**
     * Learns what the items share. The same sample always gives the same model.
     *
     * @param sample one or more items over the same periods, each with a sale
     * @param horizon what a forecast usually has to cover in this catalogue
     */
    ForecastModel learn(List<DemandSeries> sample, ForecastHorizon horizon);
}
