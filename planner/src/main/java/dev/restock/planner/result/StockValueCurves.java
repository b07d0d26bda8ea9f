package dev.restock.planner.result;

import dev.restock.planner.request.CatalogueGoal;
import java.util.List;

/**
 * Money in stock against the catalogue's fill rate. Both curves rise in both figures.
 *
 * @param sameTarget where every item is planned for one fill rate
 * @param allocated where the fill rate is reached with the least money
 * @param plan the plan itself
 * @param by what the fill rates count
 */
public record StockValueCurves(List<Point> sameTarget, List<Point> allocated, Point plan, CatalogueGoal.FillRateBy by) {
    /**
     * One way to plan the catalogue.
     *
     * @param fillRate expected, over all items
     * @param stockValue of average stock
     */
    public record Point(double fillRate, double stockValue) {}
}
