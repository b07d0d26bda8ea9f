package dev.restock.io.read.internal.calendar;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.OpenQuestions;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads single days, which settle each other's order of day and month. */
public final class DayColumn {
    private final DateOrder order;

    /**
     * Settles the order.
     *
     * @param spellings each with a use
     * @param given the order that the user gave
     * @throws InputException if it is ambiguous
     */
    public DayColumn(String origin, List<Spelling> spellings, @Nullable DateOrder given, List<String> notes) {
        OpenQuestions questions = new OpenQuestions();
        TimeAxis axis = new TimeAxis(origin, TimeAxis.Grain.SALES, null, null, false);
        order = given != null ? given : new Readings(spellings, axis, questions, notes).order(null);
        questions.raise();
    }

    /** Returns the day that a text names, or null if it names none. */
    public @Nullable LocalDate parse(String text) {
        Stamp stamp = DateText.parse(text, order, null);
        return stamp == null || stamp.kind() != Stamp.Kind.DAY ? null : stamp.middle();
    }

    /** Returns whether a text names different days in different orders. */
    public static boolean isDoubtful(String text) {
        return Stream.of(DateOrder.values())
                        .map(order -> DateText.parse(text, order, null))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }
}
