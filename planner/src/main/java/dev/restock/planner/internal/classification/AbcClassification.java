package dev.restock.planner.internal.classification;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.result.DemandPattern;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.PlannedItem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The usual ways to sort a catalogue. */
public final class AbcClassification {
    // Syntetos, Boylan and Croston's limits on the mean gap between sales and their sizes' squared variation.
    private static final double RARE_GAP = 1.32;
    private static final double VARIED_SIZES = 0.49;

    private static final double A_SHARE = 0.8;
    private static final double B_SHARE = 0.95;

    private AbcClassification() {}

    public static @Nullable DemandPattern pattern(ItemHistory history) {
        int known = 0;
        int sales = 0;
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < history.length(); t++) {
            double quantity = history.quantity(t);
            known += history.isKnown(t) ? 1 : 0;
            if (quantity > 0) {
                sales++;
                sum += quantity;
                squares += quantity * quantity;
            }
        }
        if (sales == 0) {
            return null;
        }
        boolean varied = sales * squares / (sum * sum) - 1 >= VARIED_SIZES;
        if (known >= RARE_GAP * sales) {
            return varied ? DemandPattern.LUMPY : DemandPattern.INTERMITTENT;
        }
        return varied ? DemandPattern.ERRATIC : DemandPattern.SMOOTH;
    }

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
