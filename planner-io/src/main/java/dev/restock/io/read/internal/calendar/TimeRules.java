package dev.restock.io.read.internal.calendar;

import dev.restock.planner.history.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a history's times. Null means unset.
 *
 * @param period the period that the user asked for
 * @param keepDays whether days stay days where no period is asked for
 * @param from the first day to read
 * @param to the last day to read
 * @param today the day of the decision, from which on nothing is read
 */
public record TimeRules(
        @Nullable DateOrder order,
        @Nullable Period period,
        boolean keepDays,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable LocalDate today) {
    public TimeRules keepingDays(boolean keep) {
        return new TimeRules(order, period, keep, from, to, today);
    }
}
