package dev.restock.planner.internal.fit;

import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The items that catalogue-wide figures are learned from: all of a small catalogue, a weighted draw of a large one. */
public final class CatalogueSample {
    private static final int SIZE = 4000;

    /** One drawn item, and how many it stands for. */
    public record Member(ItemHistory history, double weight) {}

    private CatalogueSample() {}

    /**
     * Half of an item's chance is even and half follows its volume, since the large items decide a catalogue's fill
     * rate. Its code alone decides the draw, so parts of a catalogue can be drawn apart.
     */
    public static List<Member> draw(List<ItemHistory> items) {
        double[] volumes = items.stream().mapToDouble(item -> volume(item, 0)).toArray();
        double total = Arrays.stream(volumes).sum();
        long selling = Arrays.stream(volumes).filter(volume -> volume > 0).count();
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < volumes.length; i++) {
            double chance = selling <= SIZE ? 1 : Math.min(1, SIZE * (1.0 / selling + volumes[i] / total) / 2);
            ItemKey key = items.get(i).key();
            if (volumes[i] > 0
                    && new SplittableRandom(31L * key.item().hashCode()
                                            + key.location().hashCode())
                                    .nextDouble()
                            < chance) {
                members.add(new Member(items.get(i), 1 / chance));
            }
        }
        return members;
    }

    /** Returns the units that an item is known to have sold from a period on. */
    public static double volume(ItemHistory item, int from) {
        double sum = 0;
        for (int t = from; t < item.length(); t++) {
            sum += item.isKnown(t) ? item.quantity(t) : 0;
        }
        return sum;
    }
}
