package dev.restock.cli;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a run has to say.
 *
 * @param summary what was read, assumed and found
 * @param errors a few lines for all the items that failed
 * @param lostLines whether lines of the input could be given to no item; the summary says which
 */
record Outcome(List<String> summary, List<String> errors, boolean lostLines) {
    List<String> allLines() {
        return Stream.concat(summary.stream(), errors.stream()).toList();
    }
}
