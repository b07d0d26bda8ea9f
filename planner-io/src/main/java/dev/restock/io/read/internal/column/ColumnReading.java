package dev.restock.io.read.internal.column;

import java.util.BitSet;
import java.util.List;

/** What a table's columns were taken for, as plain data. Columns count from 0. */
public record ColumnReading(List<String> headings, List<Match> matches) {
    /** Why a column has its role, from the surest reason to the least sure. */
    public enum Evidence {
        FLAG("an option"),
        PROFILE("the profile"),
        OWN_NAME("its heading"),
        USUAL_NAME("a usual heading"),
        CONTENT("its cells or its place"),
        /** Nothing decided, so a question is open. */
        GUESS("a guess");

        final String words;

        Evidence(String words) {
            this.words = words;
        }
    }

    /** One column in one role. A role such as a status may have several columns, and a column several roles. */
    public record Match(String role, int column, Evidence evidence) {}

    /** Returns the columns without a role. */
    public List<Integer> unused() {
        BitSet unused = new BitSet();
        unused.set(0, headings.size());
        matches.forEach(match -> unused.clear(match.column));
        return unused.stream().boxed().toList();
    }
}
