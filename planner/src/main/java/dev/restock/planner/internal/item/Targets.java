package dev.restock.planner.internal.item;

/**
 * The service to give.
 *
 * @param stockoutProbability a ceiling; 1 for none
 * @param fillRate a floor; 0 for none
 */
public record Targets(double stockoutProbability, double fillRate) {
    public static final Targets NONE = new Targets(1, 0);

    public boolean limitsStockouts() {
        return stockoutProbability < 1;
    }

    public boolean limitsShortage() {
        return fillRate > 0;
    }

    public boolean any() {
        return limitsStockouts() || limitsShortage();
    }
}
