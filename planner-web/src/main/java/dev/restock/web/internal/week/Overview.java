package dev.restock.web.internal.week;

import dev.restock.planner.history.ItemKey;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.StockValueCurves;
import dev.restock.planner.result.SupplierPerformance;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole catalogue at a glance. Values leave out the items without a price.
 *
 * @param stockValue of what is on hand
 * @param onOrderValue of what counts as coming
 * @param withoutPrice how many items have stock and no price
 * @param runningOut the items that run out before an order can come, or that need an open one sooner; the earliest first
 * @param notSelling stock that will not sell, will expire or is not restocked; the most valuable first
 * @param serviceCurve stock in units at other targets
 * @param valueCurves money in stock at other targets; null without prices
 */
public record Overview(
        int items,
        double stockValue,
        double onOrderValue,
        int withoutPrice,
        List<Shortage> runningOut,
        List<OrderAlert> notSelling,
        double notSellingValue,
        List<Plan.ServicePoint> serviceCurve,
        @Nullable StockValueCurves valueCurves,
        List<SupplierPerformance> suppliers) {
    /**
     * An item that will run out.
     *
     * @param day null where only the message says when
     */
    public record Shortage(
            ItemKey key, String description, @Nullable LocalDate day, String message) {}
}
