package dev.restock.planner.internal.allocation;

import dev.restock.planner.internal.frontier.Frontier;
import java.io.Serializable;

/**
 * A summary of frontiers whose size does not grow with their number. Parts of a catalogue can be summed apart and
 * merged, in any order, with the same result to the last bit.
 */
public interface FrontierSum<S extends FrontierSum<S>> extends Serializable {
    /** Adds one item, and returns this sum. */
    S add(Frontier frontier);

    /** Adds the items of another sum that started as this one did, and returns this sum. */
    S merge(S other);
}
