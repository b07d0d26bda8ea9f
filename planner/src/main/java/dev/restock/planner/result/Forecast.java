package dev.restock.planner.result;

import dev.restock.planner.history.SalesHistory;
import java.util.List;

/**
 * A catalogue's demand by coming period.
 *
 * @param history the demand that it was made from
 * @param items in the history's order
 * @param summary sentences on what was learned
 */
public record Forecast(SalesHistory history, List<ItemForecast> items, List<String> summary) {}
