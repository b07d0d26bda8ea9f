package dev.restock.planner.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What to expect of a catalogue that was planned for one goal.
 *
 * @param stockValue of average stock; an item without a price counts at the catalogue's median price
 * @param fillRateByUnits the share of all units that is served from stock
 * @param fillRateByValue the same, with each unit at its price
 * @param stockValuePerPoint what one more percentage point of fill rate needs; null where cost was minimised, or no
 *     more can be had
 * @param annualSavingPerStockValue the cost a year that one more unit of money in stock would save; null unless cost
 *     was minimised
 * @param lessServedItems how many were given less service; each one's notes say so
 * @param unpricedItems how many have no price; each one's notes say so
 */
public record Allocation(
        double stockValue,
        double fillRateByUnits,
        double fillRateByValue,
        @Nullable Double stockValuePerPoint,
        @Nullable Double annualSavingPerStockValue,
        long lessServedItems,
        long unpricedItems)
        implements Serializable {}
