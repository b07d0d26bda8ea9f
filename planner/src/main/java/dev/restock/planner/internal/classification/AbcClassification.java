package dev.restock.planner.internal.classification;

import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.PlannedItem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** ABC classes: the few items that make most of the demand, the middle, and the many small ones. */
public final class AbcClassification {
    private static final double A_SHARE = 0.8;
    private static final double B_SHARE = 0.95;

    private AbcClassification() {}

    /** Returns whether every planned item has a price, so that classes can follow value rather than units. */
    public static boolean byValue(List<PlannedItem> items) {
        return items.stream().allMatch(item -> item.result().demand() == null || item.unitCost() != null);
    }

    /** Gives class A to the items that make the first 80% of coming demand, B to the next 15% and C to the rest. */
    public static List<PlannedItem> withAbc(List<PlannedItem> items) {
        boolean byValue = byValue(items);
        double[] sizes = items.stream().mapToDouble(item -> size(item, byValue)).toArray();
        double[] ascending = sizes.clone();
        Arrays.sort(ascending);
        double leastA = least(ascending, A_SHARE);
        double leastB = least(ascending, B_SHARE);
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> {
                    PlannedItem item = items.get(i);
                    String abc = item.result().demand() == null
                            ? null
                            : sizes[i] >= leastA ? "A" : sizes[i] >= leastB ? "B" : "C";
                    return new PlannedItem(
                            item.result(),
                            item.history(),
                            item.unitCost(),
                            abc,
                            item.pattern(),
                            item.modelReason(),
                            item.adjustment(),
                            item.attention());
                })
                .toList();
    }

    private static double size(PlannedItem item, boolean byValue) {
        DemandUsed demand = item.result().demand();
        Double price = item.unitCost();
        return demand == null ? 0 : demand.mean() * (byValue && price != null ? price : 1);
    }

    private static double least(double[] ascending, double share) {
        double left = share * Arrays.stream(ascending).sum();
        double least = 0;
        for (int i = ascending.length - 1; i >= 0 && left > 0; i--) {
            least = ascending[i];
            left -= least;
        }
        return least;
    }
}
