package dev.restock.io.read.internal.history;

import dev.restock.io.read.internal.options.ReadSettings;
import dev.restock.io.read.internal.source.Input;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import java.util.List;
import java.util.Map;

/** A sales history, with what was assumed and what went wrong in reading it. {@code HistoryFile} explains the parts. */
public record HistoryReading(
        SalesHistory history,
        List<String> summary,
        Map<ItemKey, String> errors,
        Map<ItemKey, String> warnings,
        boolean lostLines) {
    public static HistoryReading read(Input source, ReadSettings options) {
        try (HistoryTables tables = new HistoryTables(source, options)) {
            return tables.read(tables.first());
        }
    }
}
