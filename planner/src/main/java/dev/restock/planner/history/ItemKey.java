package dev.restock.planner.history;

import java.io.Serializable;

/**
 * What is planned: one item at one place.
 *
 * @param item its code, as text
 * @param location empty where there is only one
 */
public record ItemKey(String item, String location) implements Serializable {
    /** Returns the key of an item without a location. */
    public static ItemKey of(String item) {
        return new ItemKey(item, "");
    }

    @Override
    public String toString() {
        return location.isEmpty() ? item : item + " at " + location;
    }
}
