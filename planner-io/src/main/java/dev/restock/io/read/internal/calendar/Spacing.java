package dev.restock.io.read.internal.calendar;

import dev.restock.io.read.internal.calendar.Stamp.Kind;
import dev.restock.planner.history.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells from a file's times how long one of its figures lasts. */
final class Spacing {
    private Spacing() {}

    /** Returns the file's own scale. The stamps are distinct, of one kind and in order. */
    static PeriodScale of(List<Stamp> stamps, TimeRules rules, TimeAxis axis) {
        Period asked = rules.period();
        Kind kind = stamps.get(0).kind();
        Period named = kind.period != null ? kind.period : asked != null ? asked : Period.WEEK;
        if (!kind.isDated()) {
            return new PeriodScale.Numbered(named, 1, 1);
        }
        if (kind == Kind.WEEK) {
            return PeriodScale.WeeksOfYears.around(
                    stamps.stream().map(Stamp::value).collect(Collectors.toSet()));
        }
        if (kind != Kind.DAY) {
            return new PeriodScale.Calendar(named, PeriodScale.MONDAY);
        }
        PeriodScale scale = stamps.size() == 1 && asked != null
                ? new PeriodScale.Calendar(asked, stamps.get(0).value())
                : ofDays(stamps, axis.grain() == TimeAxis.Grain.SALES);
        // Two dates are too few to overrule the user.
        boolean overruled = asked != null
                && stamps.size() == 2
                && asked.days() < scale.period().days();
        return overruled ? new PeriodScale.Calendar(Period.DAY, PeriodScale.MONDAY) : scale;
    }

    private static PeriodScale ofDays(List<Stamp> stamps, boolean saleLines) {
        int[] gaps = IntStream.range(1, stamps.size())
                .map(i -> stamps.get(i).value() - stamps.get(i - 1).value())
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return new PeriodScale.Calendar(Period.DAY, PeriodScale.MONDAY);
        }
        List<LocalDate> days = stamps.stream().map(Stamp::middle).toList();
        int usualGap = gaps[gaps.length / 2];
        PeriodScale months = new PeriodScale.Calendar(Period.MONTH, PeriodScale.MONDAY);
        if (days.stream().allMatch(day -> day.getDayOfMonth() == 1)
                || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())) {
            boolean yearly = days.stream().map(LocalDate::getMonth).distinct().count() == 1;
            return yearly ? new PeriodScale.Calendar(Period.YEAR, PeriodScale.MONDAY) : months;
        }
        if (Arrays.stream(gaps).allMatch(gap -> gap % 7 == 0)) {
            return new PeriodScale.Calendar(Period.WEEK, stamps.get(0).value());
        }
        // Figures booked on a working day move a little from period to period.
        if (gaps.length >= 2 && gaps[0] >= 25 && usualGap <= 33 && isOneASlot(stamps, months)) {
            return months;
        }
        if (days.size() >= 10
                && days.stream().filter(day -> day.getDayOfMonth() == 1).count() >= 0.9 * days.size()) {
            return months;
        }
        if (usualGap == 7 && (!saleLines || (gaps.length >= 7 && gaps[0] >= 4))) {
            return PeriodScale.UnevenWeeks.around(stamps);
        }
        return new PeriodScale.Calendar(Period.DAY, PeriodScale.MONDAY);
    }

    private static boolean isOneASlot(List<Stamp> stamps, PeriodScale scale) {
        return stamps.stream().mapToInt(scale::slot).distinct().count() == stamps.size();
    }
}
