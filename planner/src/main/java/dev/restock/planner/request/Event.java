package dev.restock.planner.request;

import dev.restock.api.InputException;
import dev.restock.api.Numbers;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that moves demand on some days, past or coming. It holds for the items that match all that it names.
 *
 * @param name events of one name share an effect
 * @param from its first day
 * @param to its last day
 * @param item a code; empty for all
 * @param category empty for all
 * @param location empty for all
 * @param factor demand on those days over the usual, from 0; null to learn it from past events of that name
 */
public record Event(
        String name,
        LocalDate from,
        LocalDate to,
        String item,
        String category,
        String location,
        @Nullable Double factor)
        implements Serializable {
    /** Checks the dates and the factor. */
    public Event {
        if (to.isBefore(from)) {
            throw new InputException("", "to", to + " is before the event's start, " + from + ". Check both dates.");
        }
        if (factor != null && !(factor >= 0 && factor <= 1000)) {
            throw new InputException(
                    "",
                    "factor",
                    Numbers.show(factor) + " is not from 0 to 1000. For twice the usual demand, write 2.");
        }
    }

    /** Returns an event for all items, whose effect is learned. */
    public static Event of(String name, LocalDate from, LocalDate to) {
        return new Event(name, from, to, "", "", "", null);
    }
}
