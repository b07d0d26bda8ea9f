package dev.restock.benchmarks;

import dev.restock.api.Values;
import java.util.ArrayList;
import java.util.List;

/** One row of the paper's Tables 2 and 3, and Algorithm 3.2 for it with its loops and formulas as printed. */
record PrintedGrid(double weight, double backorderRate, double decay, double defectRate) {
    static final int ROWS = 96;

    private static final double DEMAND = 600;
    private static final double ORDER_COST = 200;
    private static final double HOLDING = 20;
    private static final double DEFECTIVE_HOLDING = 12;
    private static final double INSPECTION = 1.6;
    private static final double MARGIN = 150;
    private static final double SD = 7;
    private static final double SEPARATION = 0.7;
    private static final double STOCKOUT = 0.2;
    private static final double[] WEEKS = {8, 6, 4, 3};
    private static final double[] CRASHING = {0, 5.6, 22.4, 57.4};

    record Best(double cost, double safetyFactor, double weeks) {}

    static List<PrintedGrid> rows() {
        List<PrintedGrid> rows = new ArrayList<>();
        for (double rate : new double[] {1, 0.6}) {
            for (double weight : new double[] {0, 0.4, 0.8}) {
                for (double decay : new double[] {Double.POSITIVE_INFINITY, 100, 2, 0}) {
                    for (double defects : new double[] {0, 0.15, 0.3, 0.45}) {
                        rows.add(new PrintedGrid(weight, rate, decay, defects));
                    }
                }
            }
        }
        return rows;
    }

    /** Returns the row as Restock takes it, with further {@code field=value} pairs. */
    Values values(String extra) {
        return InstalledProduct.values(
                "demand_model=distribution-free lead_time_components=20:6:0.4|20:6:1.2|16:9:5 annual_demand=" + DEMAND
                        + " order_cost=" + ORDER_COST + " holding_cost=" + HOLDING + " defective_holding_cost="
                        + DEFECTIVE_HOLDING + " inspection_cost=" + INSPECTION + " lost_sale_cost=" + MARGIN
                        + " demand_sd=" + SD + " mixture_separation=" + SEPARATION + " stockout_probability=" + STOCKOUT
                        + " mixture_weight=" + weight + " max_backorder_rate=" + backorderRate + " backorder_decay="
                        + decay + " defect_rate=" + defectRate + " " + extra);
    }

    /** Keeps only the best point so far, and allocates nothing on the way. */
    Best search(int steps) {
        double top = Math.sqrt(1 / STOCKOUT - 1) + Math.abs(SEPARATION);
        double bestCost = Double.POSITIVE_INFINITY;
        double bestFactor = 0;
        double bestWeeks = 0;
        for (int i = 0; i < WEEKS.length; i++) {
            for (int j = 0; j <= steps; j++) {
                double factor = top * j / steps;
                double cost = cost(factor, WEEKS[i], CRASHING[i]);
                if (cost < bestCost) {
                    bestCost = cost;
                    bestFactor = factor;
                    bestWeeks = WEEKS[i];
                }
            }
        }
        return new Best(bestCost, bestFactor, bestWeeks);
    }

    /** Equations (19), (27), (26) and (21). */
    private double cost(double factor, double weeks, double crashing) {
        double spread = SD * Math.sqrt(weeks);
        double score = factor * Math.sqrt(1 + weight * (1 - weight) * SEPARATION * SEPARATION);
        double first = score - (1 - weight) * SEPARATION;
        double second = score + weight * SEPARATION;
        double shortage = spread
                / 2
                * (-score + weight * Math.sqrt(1 + first * first) + (1 - weight) * Math.sqrt(1 + second * second));
        double willing = backorderRate / (1 + decay * shortage);
        double good = 1 - defectRate;
        double lot = Math.sqrt(2
                * DEMAND
                * (ORDER_COST + crashing + MARGIN * (1 - willing / 4) * shortage)
                / (HOLDING * good * good * (1 - HOLDING / (2 * MARGIN * DEMAND) * willing * shortage)
                        + 2 * DEFECTIVE_HOLDING * defectRate * good));
        double share = Math.min(MARGIN, (HOLDING * lot * good / DEMAND + MARGIN) / 2) / MARGIN;
        double orders = DEMAND / (lot * good);
        return orders * (ORDER_COST + crashing + MARGIN * (1 - share * (1 - share) * willing) * shortage)
                + HOLDING * ((lot * good + defectRate) / 2 + score * spread + (1 - share * willing) * shortage)
                + DEFECTIVE_HOLDING * defectRate * (lot - 1)
                + DEMAND * INSPECTION / good;
    }
}
