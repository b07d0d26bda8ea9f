package dev.restock.planner.history;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A catalogue's demand over consecutive periods.
 *
 * @param period the length of each
 * @param labels a name for each period, oldest first
 * @param items each as long as {@code labels}
 */
public record SalesHistory(Period period, List<String> labels, List<ItemHistory> items) {
    /** Copies the lists and checks that the lengths agree. */
    public SalesHistory {
        labels = List.copyOf(labels);
        items = List.copyOf(items);
        for (ItemHistory item : items) {
            if (item.length() != labels.size()) {
                throw new IllegalArgumentException("Item " + item.key() + " has " + item.length() + " periods, not "
                        + labels.size() + ". Fill the gaps with ItemHistory.MISSING.");
            }
        }
    }

    /** Returns a history whose periods are labelled 1, 2, 3 and so on. */
    public static SalesHistory of(Period period, List<ItemHistory> items) {
        int length = items.isEmpty() ? 0 : items.get(0).length();
        return new SalesHistory(
                period,
                IntStream.rangeClosed(1, length).mapToObj(Integer::toString).toList(),
                items);
    }

    /** Returns the number of periods. */
    public int length() {
        return labels.size();
    }

    /** Returns the history as it stood after its first {@code periods} periods. */
    public SalesHistory until(int periods) {
        return new SalesHistory(
                period,
                labels.subList(0, periods),
                items.stream().map(item -> item.until(periods)).toList());
    }
}
