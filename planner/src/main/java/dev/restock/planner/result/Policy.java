package dev.restock.planner.result;

import dev.restock.api.Expedite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to do for one item, and what to expect of it.
 *
 * @param orderQuantity the lot, defective units included
 * @param reorderPoint order while stock on hand and on order, less backorders, is at or below this
 * @param safetyStock the reorder point less mean demand over the time that it has to cover
 * @param safetyFactor the safety stock in standard deviations of that demand; 0 where it is certain
 * @param leadTimeDays the lead time to buy
 * @param expedite what to shorten to reach it
 * @param backorderDiscount the discount a unit for customers who wait; null outside the discount model
 * @param expectedBackorderRate the share of unmet demand that waits
 * @param expectedFillRate the share of demand served from stock
 * @param expectedStockoutProbability the chance of running out in an order cycle
 * @param averageStock good units on hand
 * @param cost null where order and holding costs were not given
 */
public record Policy(
        double orderQuantity,
        double reorderPoint,
        double safetyStock,
        double safetyFactor,
        double leadTimeDays,
        List<Expedite> expedite,
        @Nullable Double backorderDiscount,
        double expectedBackorderRate,
        double expectedFillRate,
        double expectedStockoutProbability,
        double averageStock,
        @Nullable AnnualCost cost) {}
