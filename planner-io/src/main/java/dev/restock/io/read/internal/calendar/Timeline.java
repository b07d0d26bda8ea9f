package dev.restock.io.read.internal.calendar;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.calendar.Readings.Reading;
import dev.restock.io.read.internal.calendar.TimeRules.Layout;
import dev.restock.io.read.internal.cell.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each of a file's spellings of time falls among consecutive periods. */
public final class Timeline {
    /** The place of a spelling that is no time, or not of the kind that the others are. */
    public static final int UNREADABLE = -1;

    /** The place of a time before {@code --from} or after {@code --to}. */
    public static final int OUTSIDE = -2;

    /** The place of a time far from all others. */
    public static final int STRAY = -3;

    private final int[] places;
    private final int[] offsets;
    private final List<String> notes = new ArrayList<>();
    private final Periods periods;

    /**
     * Places the spellings, of which there is at least one.
     *
     * @throws InputException if they are ambiguous, or give no whole period
     */
    public Timeline(List<Spelling> spellings, TimeRules rules) {
        places = new int[spellings.size()];
        offsets = new int[spellings.size()];
        Arrays.fill(places, UNREADABLE);
        List<Reading> readings = new Readings(spellings, rules, notes).ofMainKind();
        if (readings.isEmpty()) {
            throw new InputException(
                    rules.origin() + ", line " + spellings.get(0).firstLine, "", unreadable(spellings.get(0).text));
        }
        if (readings.get(0).stamp().kind().isDated()) {
            readings = withoutStrays(inWindow(readings, rules), rules);
        } else if (rules.from() != null || rules.to() != null) {
            throw new InputException(
                    rules.origin(), "", "its periods have numbers but no dates. Leave out --from and --to.");
        }
        List<Stamp> stamps = readings.stream()
                .map(Reading::stamp)
                .distinct()
                .sorted(Comparator.comparingInt(Stamp::value))
                .toList();
        if (rules.layout() == Layout.GRID) {
            refuseRepeats(readings, rules);
        }
        periods = new Periods(stamps, rules, notes);
        for (Reading reading : readings) {
            places[reading.id()] = periods.indexOf(reading.stamp());
            offsets[reading.id()] = periods.offsetOf(reading.stamp());
        }
    }

    /** Returns the problem with a text that is not one of the file's times. */
    public static String unreadable(String text) {
        return Words.quote(text) + " is not a date or period that fits this file. Write it like the others, such as"
                + " 2024-01-31, 2024-W05 or 2024-01, or check --date-order.";
    }

    private List<Reading> inWindow(List<Reading> readings, TimeRules rules) {
        List<Reading> kept = new ArrayList<>();
        for (Reading reading : readings) {
            LocalDate day = reading.stamp().middle();
            if ((rules.from() != null && day.isBefore(rules.from()))
                    || (rules.to() != null && day.isAfter(rules.to()))) {
                places[reading.id()] = OUTSIDE;
            } else {
                kept.add(reading);
            }
        }
        if (kept.isEmpty()) {
            throw new InputException(rules.origin(), "", "has no date between --from and --to. Widen them.");
        }
        if (kept.size() < readings.size()) {
            notes.add("Left out " + amount(readings, OUTSIDE, rules) + " before --from or after --to.");
        }
        return kept;
    }

    private List<Reading> withoutStrays(List<Reading> readings, TimeRules rules) {
        StrayDates strays = new StrayDates(readings, rules);
        List<Reading> kept = new ArrayList<>();
        Spelling first = null;
        for (Reading reading : readings) {
            if (strays.isStray(reading.stamp())) {
                places[reading.id()] = STRAY;
                first = first == null ? reading.spelling() : first;
            } else {
                kept.add(reading);
            }
        }
        if (first != null) {
            notes.add("Left out " + amount(readings, STRAY, rules) + " dated far from all others, first "
                    + Words.quote(first.text) + " on line " + first.firstLine
                    + ". Correct the year, or give --from or --to to keep such dates.");
        }
        return kept;
    }

    private String amount(List<Reading> readings, int place, TimeRules rules) {
        long uses = readings.stream()
                .filter(reading -> places[reading.id()] == place)
                .mapToLong(reading -> reading.spelling().uses)
                .sum();
        return Words.count(uses, rules.layout() == Layout.GRID ? "period" : "line");
    }

    private static void refuseRepeats(List<Reading> readings, TimeRules rules) {
        Map<Stamp, Spelling> seen = new HashMap<>();
        for (Reading reading : readings) {
            Spelling earlier = seen.put(reading.stamp(), reading.spelling());
            if (earlier != null) {
                throw new InputException(
                        rules.origin() + ", line " + reading.spelling().firstLine,
                        "",
                        Words.quote(reading.spelling().text) + " repeats the period " + Words.quote(earlier.text)
                                + ". Keep one figure a period for each item, or add the year.");
            }
        }
    }

    /** Returns the index of a spelling's period, part periods counted, or one of the negative constants. */
    public int place(int spelling) {
        return places[spelling];
    }

    /** Returns how many of the file's own days, weeks or months precede a spelling within its period. */
    public int offset(int spelling) {
        return offsets[spelling];
    }

    /** Returns the periods. */
    public Periods periods() {
        return periods;
    }

    /** Returns a sentence for each rule that was applied. */
    public List<String> notes() {
        return notes;
    }
}
