package dev.restock.io.read.internal.calendar;

import dev.restock.planner.history.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a file's times besides their spellings. Null means unset.
 *
 * @param origin the file, for messages
 * @param counted what the column's name says that its numbers count
 * @param period the period that the user asked for
 * @param keepDays whether days stay days where no period is asked for
 * @param from the first day to read
 * @param to the last day to read
 */
public record TimeRules(
        String origin,
        Layout layout,
        @Nullable Period counted,
        @Nullable DateOrder order,
        @Nullable Period period,
        boolean keepDays,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    /** How figures stand to times. */
    public enum Layout {
        /** A line a sale: a long run of days is summed to weeks. */
        SALES,
        /** A line an item and period: the period stays as it is. */
        PERIOD_TOTALS,
        /** A column or row a period: one that is skipped is missing, not zero. */
        GRID
    }
}
