package dev.restock.planner.result;

/**
 * How far forecasts were from the held-out sales, item by item and period by period. Each figure is a share of demand.
 *
 * @param error the sum of the absolute errors of Restock's forecast
 * @param bias the sum of its errors; above 0 where it forecast too much
 * @param movingAverageError the same error for a seasonal moving average
 * @param movingAverageBias the same bias for it
 */
public record ForecastAccuracy(double error, double bias, double movingAverageError, double movingAverageBias) {}
