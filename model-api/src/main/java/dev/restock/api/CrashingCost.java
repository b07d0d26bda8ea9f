package dev.restock.api;

/** A way to price a shorter lead time. It is chosen by the field {@code crashing}, or by setting one of its fields. */
public interface CrashingCost extends Plugin {
    /**
     * Returns one item's curve.
     *
     * @throws InputException if its fields are missing or contradict each other
     */
    LeadTimeCurve curve(Values fields);
}
