package dev.restock.planner.history;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dates of a history's periods. Periods after the last follow at their usual length.
 *
 * @param period the length of each
 * @param boundaries the first day of each period, ascending, and then the day after the last one
 * @param end the day after the last day that the sales cover. It is after the last boundary where they reach into an
 *     unfinished period; see {@link ItemHistory#soldInUnfinishedPeriod}
 */
public record SalesCalendar(Period period, List<LocalDate> boundaries, LocalDate end) implements Serializable {
    /** Copies the list and checks its order. */
    public SalesCalendar {
        boundaries = List.copyOf(boundaries);
        for (int i = 1; i < boundaries.size(); i++) {
            if (!boundaries.get(i).isAfter(boundaries.get(i - 1))) {
                throw new IllegalArgumentException("boundaries: " + boundaries.get(i) + " is not after "
                        + boundaries.get(i - 1) + ". List the oldest first.");
            }
        }
        if (boundaries.isEmpty() || end.isBefore(boundaries.get(boundaries.size() - 1))) {
            throw new IllegalArgumentException("end: " + end + " needs a last boundary on or before it.");
        }
    }

    /** Returns the calendar of {@code count} whole periods, of which the first starts on {@code firstDay}. */
    public static SalesCalendar of(Period period, LocalDate firstDay, int count) {
        List<LocalDate> boundaries = IntStream.rangeClosed(0, count)
                .mapToObj(index -> firstDay.plus(index, unitOf(period)))
                .toList();
        return new SalesCalendar(period, boundaries, boundaries.get(count));
    }

    private static ChronoUnit unitOf(Period period) {
        return switch (period) {
            case DAY -> ChronoUnit.DAYS;
            case WEEK -> ChronoUnit.WEEKS;
            case MONTH -> ChronoUnit.MONTHS;
            case YEAR -> ChronoUnit.YEARS;
        };
    }

    /** Returns the number of whole periods. */
    public int length() {
        return boundaries.size() - 1;
    }

    /** Returns the first day of a period, counted from 0; it may lie before or after the history. */
    public LocalDate firstDayOf(int index) {
        int nearest = Math.max(0, Math.min(length(), index));
        return boundaries.get(nearest).plus((long) index - nearest, unitOf(period));
    }

    /** Returns the period that holds a day: negative before the history, and from {@link #length} on after it. */
    public int periodOf(LocalDate day) {
        int found = Collections.binarySearch(boundaries, day);
        int index = found >= 0 ? found : Math.max(0, -found - 2);
        if (index == length() || found == -1) {
            index += (int) unitOf(period).between(boundaries.get(index), day);
        }
        return firstDayOf(index).isAfter(day) ? index - 1 : index;
    }

    /** Returns the start of a day in periods from the history's start: 2.5 is halfway through the third. */
    public double positionOf(LocalDate day) {
        int index = periodOf(day);
        LocalDate first = firstDayOf(index);
        return index
                + (double) ChronoUnit.DAYS.between(first, day) / ChronoUnit.DAYS.between(first, firstDayOf(index + 1));
    }

    /** Returns the calendar as it stood after its first {@code periods} periods. */
    public SalesCalendar until(int periods) {
        return new SalesCalendar(period, boundaries.subList(0, periods + 1), boundaries.get(periods));
    }
}
