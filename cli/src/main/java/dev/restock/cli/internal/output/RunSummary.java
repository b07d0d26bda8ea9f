package dev.restock.cli.internal.output;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a run has to say.
 *
 * @param findings what was read, assumed and found
 * @param errors a few lines for all the items that failed
 * @param lostLines whether lines of the input could be given to no item; the findings say which
 */
public record RunSummary(List<String> findings, List<String> errors, boolean lostLines) {
    List<String> allLines() {
        return Stream.concat(findings.stream(), errors.stream()).toList();
    }
}
