package dev.restock.io.read.internal.calendar;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Limits;
import dev.restock.io.read.internal.calendar.Stamp.Kind;
import dev.restock.io.read.internal.calendar.TimeRules.Layout;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.history.Period;
import dev.restock.planner.history.SalesCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The consecutive periods that a file's times are summed to, and which of them the file covers. */
public final class Periods {
    /** Fewer weeks than this are too few figures to plan from, so a shorter history stays in days. */
    private static final int LEAST_WEEKS = 13;

    /** A month that lacks only a holiday at its edge is still whole. */
    private static final double MOST_SHARE_LACKING = 0.05;

    private static final int MOST_SLOTS_A_PERIOD = 366;

    private final Scale own;
    private final Scale scale;
    private final int[] slots;
    private final BitSet closedWeekdays = new BitSet();
    private final BitSet skipped = new BitSet();
    private final int first;
    private final int count;
    private final int start;
    private final int end;
    private final int slotsAPeriod;

    Periods(List<Stamp> stamps, TimeRules rules, List<String> notes) {
        own = Spacing.of(stamps, rules);
        slots = stamps.stream().mapToInt(own::slot).distinct().toArray();
        int firstSlot = slots[0];
        int lastSlot = slots[slots.length - 1];
        boolean daily = own instanceof Scale.Calendar && own.period() == Period.DAY;
        Period period = rules.period() != null
                ? rules.period()
                : daily
                                && rules.layout() == Layout.SALES
                                && !rules.keepDays()
                                && lastSlot - firstSlot >= 7 * LEAST_WEEKS
                        ? Period.WEEK
                        : own.period();
        refuseMisfit(period, rules);
        scale = period == own.period() ? own : own.coarser(period, firstSlot);
        first = periodOf(firstSlot);
        count = periodOf(lastSlot) - first + 1;
        if (count > Limits.PERIODS) {
            throw new InputException(
                    rules.origin(),
                    "",
                    "runs from " + own.label(firstSlot) + " to " + own.label(lastSlot)
                            + ", which is more than the limit of "
                            + Words.count(Limits.PERIODS, period.toString())
                            + ". Correct the dates, or give --from, --to or a longer --period.");
        }
        if (daily && lastSlot - firstSlot >= 14) {
            closedWeekdays.set(0, 7);
            Arrays.stream(slots).forEach(slot -> closedWeekdays.clear(Math.floorMod(slot, 7)));
        }
        start = isPart(firstSlot, -1, daily ? rules.from() : null) ? 1 : 0;
        end = isPart(lastSlot, 1, daily ? rules.to() : null) ? count - 1 : count;
        if (start >= end) {
            throw new InputException(
                    rules.origin(),
                    "",
                    "runs from " + own.label(firstSlot) + " to " + own.label(lastSlot) + ", which holds no whole "
                            + period + ". Give a shorter --period, or a longer history.");
        }
        if (rules.layout() == Layout.GRID) {
            IntStream.range(firstSlot, lastSlot)
                    .filter(slot -> isOpen(slot) && Arrays.binarySearch(slots, slot) < 0)
                    .forEach(slot -> skipped.set(periodOf(slot) - first));
        }
        slotsAPeriod = 1 + stamps.stream().mapToInt(this::offsetOf).max().orElse(0);
        describe(stamps.get(0).kind(), rules, notes);
    }

    private void refuseMisfit(Period period, TimeRules rules) {
        if (period.days() < own.period().days()) {
            throw new InputException(
                    rules.origin(),
                    "",
                    "has one figure a " + own.period() + ", which cannot be split into " + period + "s. Give --period "
                            + own.period() + ", or leave --period out.");
        }
        int leastStep = IntStream.range(1, slots.length)
                .map(i -> slots[i] - slots[i - 1])
                .min()
                .orElse(1);
        // Quarters or fortnights taken for months or weeks with gaps would multiply demand.
        if (rules.layout() == Layout.GRID && rules.period() == null && slots.length > 2 && leastStep > 1) {
            throw new InputException(
                    rules.origin(),
                    "",
                    "its periods, read as " + own.label(slots[0]) + ", " + own.label(slots[1]) + " and so on, are "
                            + leastStep + " or more " + own.period()
                            + "s apart. Export one figure a day, week,"
                            + " month or year, dated with its year; if each is one "
                            + own.period() + "'s demand, give --period " + own.period() + ".");
        }
    }

    private int periodOf(int slot) {
        return scale.period() == own.period() ? slot : scale.slot(own.middle(slot));
    }

    private boolean isOpen(int slot) {
        return !closedWeekdays.get(Math.floorMod(slot, 7));
    }

    /** Returns whether the period of the file's first or last slot reaches on beyond it, or beyond a given bound. */
    private boolean isPart(int edge, int outward, @Nullable LocalDate bound) {
        int lacking = 0;
        for (int step = 1; step <= MOST_SLOTS_A_PERIOD && periodOf(edge + outward * step) == periodOf(edge); step++) {
            int slot = edge + outward * step;
            if (isOpen(slot) && (bound == null || outward * (slot - bound.toEpochDay()) > 0)) {
                lacking++;
            }
        }
        return lacking * own.period().days() > MOST_SHARE_LACKING * period().days();
    }

    private void describe(Kind kind, TimeRules rules, List<String> notes) {
        if (kind == Kind.NUMBER && rules.period() == null) {
            notes.add("The periods are only numbered, and were taken for weeks; --period changes that.");
        } else if (period() != own.period()) {
            notes.add("Summed " + own.period() + "s to " + period() + "s"
                    + (own.period() == Period.WEEK ? ", each week where most of its days fall" : "")
                    + (rules.period() == null ? "; --period changes that." : "."));
        }
        List<String> parts = new ArrayList<>();
        if (start > 0) {
            parts.add(scale.label(first));
        }
        if (end < count) {
            parts.add(scale.label(first + end));
        }
        if (!parts.isEmpty()) {
            notes.add("Left out " + Words.count(parts.size(), "part " + period()) + ": " + String.join(" and ", parts)
                    + ".");
        }
        if (!skipped.isEmpty()) {
            notes.add("Counted " + Words.count(skipped.cardinality(), period().toString())
                    + " that the file skips as missing: "
                    + Words.list(skipped.stream()
                            .mapToObj(index -> scale.label(first + index))
                            .toList()) + ".");
        }
    }

    int indexOf(Stamp stamp) {
        return periodOf(own.slot(stamp)) - first;
    }

    int offsetOf(Stamp stamp) {
        int slot = own.slot(stamp);
        int offset = 0;
        while (offset < MOST_SLOTS_A_PERIOD && periodOf(slot - offset - 1) == periodOf(slot)) {
            offset++;
        }
        return offset;
    }

    /** Returns the length of each. */
    public Period period() {
        return scale.period();
    }

    /** Returns a bound on how many of the file's own days, weeks or months fall in one period. */
    public int slotsAPeriod() {
        return slotsAPeriod;
    }

    /** Returns how many there are, part periods counted. */
    public int count() {
        return count;
    }

    /** Returns the index of the first whole period. */
    public int start() {
        return start;
    }

    /** Returns the index after the last whole period. */
    public int end() {
        return end;
    }

    /** Returns whether the file has no figure for some of the period, for any item. */
    public boolean isSkipped(int index) {
        return skipped.get(index);
    }

    /** Returns the dates of the whole periods, or null if they only have numbers. */
    public @Nullable SalesCalendar calendar() {
        List<LocalDate> boundaries = new ArrayList<>();
        for (int slot = first + start; slot <= first + end; slot++) {
            LocalDate day = scale.firstDay(slot);
            if (day == null) {
                return null;
            }
            LocalDate previous = boundaries.isEmpty() ? LocalDate.MIN : boundaries.get(boundaries.size() - 1);
            boundaries.add(day.isAfter(previous) ? day : previous.plusDays(1));
        }
        return new SalesCalendar(period(), boundaries, boundaries.get(boundaries.size() - 1));
    }

    /** Returns the names of the whole periods. */
    public List<String> labels() {
        return IntStream.range(first + start, first + end)
                .mapToObj(scale::label)
                .toList();
    }
}
