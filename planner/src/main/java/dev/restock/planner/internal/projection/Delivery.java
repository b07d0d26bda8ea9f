package dev.restock.planner.internal.projection;

/**
 * Goods that are on their way.
 *
 * @param day days from today until they are on the shelf, at the start of that day
 * @param units good ones
 */
public record Delivery(double day, double units) {}
