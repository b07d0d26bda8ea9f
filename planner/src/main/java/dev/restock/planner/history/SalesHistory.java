package dev.restock.planner.history;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue's demand over consecutive periods.
 *
 * @param period the length of each
 * @param labels a name for each period, oldest first
 * @param items each as long as {@code labels}
 * @param calendar the periods' dates; null where they only have numbers
 */
public record SalesHistory(
        Period period,
        List<String> labels,
        List<ItemHistory> items,
        @Nullable SalesCalendar calendar) {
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
        if (calendar != null && (calendar.period() != period || calendar.length() != labels.size())) {
            throw new IllegalArgumentException("The calendar has " + calendar.length() + " " + calendar.period()
                    + "s, not " + labels.size() + " " + period + "s. Give one for the same periods.");
        }
    }

    /** Creates a history without dates. */
    public SalesHistory(Period period, List<String> labels, List<ItemHistory> items) {
        this(period, labels, items, null);
    }

    /** Returns a history whose periods are labelled 1, 2, 3 and so on. */
    public static SalesHistory of(Period period, List<ItemHistory> items) {
        return new SalesHistory(
                period,
                IntStream.rangeClosed(1, lengthOf(items))
                        .mapToObj(Integer::toString)
                        .toList(),
                items);
    }

    /** Returns a history with dates, whose periods are labelled with their first days. */
    public static SalesHistory of(Period period, LocalDate firstDay, List<ItemHistory> items) {
        SalesCalendar calendar = SalesCalendar.of(period, firstDay, lengthOf(items));
        List<String> labels = calendar.boundaries().stream()
                .limit(calendar.length())
                .map(LocalDate::toString)
                .toList();
        return new SalesHistory(period, labels, items, calendar);
    }

    private static int lengthOf(List<ItemHistory> items) {
        return items.isEmpty() ? 0 : items.get(0).length();
    }

    /** Returns the number of periods. */
    public int length() {
        return labels.size();
    }

    /** Returns a history of other items over the same periods. */
    public SalesHistory withItems(List<ItemHistory> others) {
        return new SalesHistory(period, labels, others, calendar);
    }

    /** Returns the history as it stood after its first {@code periods} periods. */
    public SalesHistory until(int periods) {
        return new SalesHistory(
                period,
                labels.subList(0, periods),
                items.stream().map(item -> item.until(periods)).toList(),
                calendar == null ? null : calendar.until(periods));
    }
}
