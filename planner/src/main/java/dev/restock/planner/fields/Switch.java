package dev.restock.planner.fields;

/** The value of a field that turns something on or off. */
public enum Switch {
    /** Use it. */
    ON,
    /** Leave it out. */
    OFF
}
