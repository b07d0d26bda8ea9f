package dev.restock.planner.internal.catalogue;

import dev.restock.api.InputException;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesCalendar;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.StockRow;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where today stands among a history's periods. Positions are in periods from the history's start.
 *
 * @param length the number of whole periods with sales
 * @param dates null where the periods only have numbers and no day was given
 * @param today null likewise
 * @param lastLabel the name of the last period, which the coming ones follow
 */
public record PlanningCalendar(
        Period period,
        int length,
        @Nullable SalesCalendar dates,
        @Nullable LocalDate today,
        String lastLabel) implements Serializable {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");

    /** A history with numbered periods is taken to end on the day before a given {@code today}. */
    public static PlanningCalendar of(SalesHistory history, @Nullable LocalDate today) {
        SalesCalendar dates = history.calendar();
        if (dates == null && today != null) {
            LocalDate first = SalesCalendar.of(history.period(), today, 0).firstDayOf(-history.length());
            dates = SalesCalendar.of(history.period(), first, history.length());
        }
        return new PlanningCalendar(
                history.period(),
                history.length(),
                dates,
                today != null || dates == null ? today : dates.end(),
                history.length() == 0 ? "0" : history.labels().get(history.length() - 1));
    }

    /** Returns the calendar of a decision at the start of an earlier period. */
    public PlanningCalendar until(int origin) {
        return new PlanningCalendar(
                period, origin, dates, dates == null ? null : dates.firstDayOf(origin), "" + origin);
    }

    /**
     * Returns the dates.
     *
     * @param input what needs them, for the message
     * @throws InputException if the periods only have numbers
     */
    public SalesCalendar datesFor(String input) {
        if (dates == null) {
            throw new InputException(
                    "",
                    input,
                    "needs dates, and the history's periods only have numbers. Give a history with dates, or the day after its end as today.");
        }
        return dates;
    }

    /** Returns the time from the end of the last whole period until some days after the start of today, in periods. */
    public double periodsUntil(double daysFromToday) {
        return periodsUntil().applyAsDouble(daysFromToday);
    }

    /** Returns {@link #periodsUntil(double)} for a caller with many times, since reckoning with dates is slow. */
    public DoubleUnaryOperator periodsUntil() {
        SalesCalendar known = dates;
        LocalDate start = today;
        double periodDays = period.days();
        if (known == null || start == null) {
            return days -> days / periodDays;
        }
        if (period == Period.DAY || period == Period.WEEK) {
            long passed = start.toEpochDay() - known.firstDayOf(length).toEpochDay();
            return days -> (passed + days) / periodDays;
        }
        return days -> {
            long whole = (long) Math.min(days, 1e6);
            return known.positionOf(start.plusDays(whole)) - length + (days - whole) / periodDays;
        };
    }

    /** Returns the days from the end of the sales until today; 0 without dates. */
    long daysSinceSales() {
        return dates == null || today == null
                ? 0
                : today.toEpochDay() - dates.end().toEpochDay();
    }

    /** Returns the share of the first coming period that the sales cover. */
    public double unfinishedShare() {
        return dates == null || length != dates.length() ? 0 : Math.min(1, dates.positionOf(dates.end()) - length);
    }

    /** Returns the name of a coming period, counted from 0. */
    public String label(int coming) {
        if (dates == null) {
            Matcher numbered = NUMBERED.matcher(lastLabel);
            return numbered.matches()
                    ? numbered.group(1) + (Long.parseLong(numbered.group(2)) + coming + 1)
                    : Integer.toString(length + coming + 1);
        }
        LocalDate first = dates.firstDayOf(length + coming);
        if (period == Period.DAY || period == Period.WEEK || first.getDayOfMonth() != 1) {
            return first.toString();
        }
        return period == Period.MONTH ? YearMonth.from(first).toString() : Integer.toString(first.getYear());
    }

    /** Returns whether a row of stock can serve demand today. */
    public boolean canSell(StockRow row) {
        return row.usable()
                && (today == null
                        || row.expiryDate() == null
                        || !row.expiryDate().isBefore(today));
    }
}
