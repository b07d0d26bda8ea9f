package dev.restock.io.read.internal.history;

import dev.restock.io.read.internal.format.ParsedTable;
import dev.restock.io.read.internal.format.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The lines of some items of a history, with what is known of the whole. Each item's demand comes out as it does when
 * the whole table is read.
 *
 * @param keepDays whether the whole catalogue's lead times call for days
 * @param sums null until they are known
 */
public record HistoryPart(
        ParsedTable table,
        HistorySurvey survey,
        boolean keepDays,
        @Nullable HistorySums sums) implements ParsedTable {
    @Override
    public Rows rows() {
        return table.rows();
    }
}
