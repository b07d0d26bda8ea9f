package dev.restock.planner.internal.ordering.projection;

/** X = demand until some time, less the stock that meets it. Each function takes the units that are added to it. */
public final class Shortfall {
    private final StockDistribution stock;
    private final LossTable demand;
    private final double mean;

    Shortfall(StockDistribution stock, LossTable demand) {
        this.stock = stock;
        this.demand = demand;
        this.mean = demand.mean() - stock.mean();
    }

    /** Returns E[X]. */
    public double mean() {
        return mean;
    }

    public double standardDeviation() {
        return Math.sqrt(stock.variance() + Math.pow(demand.standardDeviation(), 2));
    }

    /** Returns E[(X - added)+]. */
    public double missing(double added) {
        return stock.shortageAgainst(demand, added);
    }

    /** Returns E[(added - X)+]. */
    public double left(double added) {
        return added - mean + missing(added);
    }

    /** Returns the integral of {@link #missing} over a range. */
    double missingIntegral(double from, double to) {
        return stock.expectationOf(level -> demand.integral(level + from, level + to));
    }
}
