package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.ItemFields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A history joined with its items' fields.
 *
 * @param common the flags over the settings file
 */
public record Catalogue(HistoryFile sales, @Nullable ItemFields items, Values common) {
    /** Returns the history with the items that only the items file has, which may give their demand as fields. */
    public SalesHistory withUnsoldItems() {
        SalesHistory history = sales.history();
        if (items == null) {
            return history;
        }
        double[] unknown = new double[history.length()];
        Arrays.fill(unknown, ItemHistory.MISSING);
        List<ItemHistory> all = new ArrayList<>(history.items());
        items.withoutHistory(history).forEach(key -> all.add(ItemHistory.of(key, "", unknown)));
        return new SalesHistory(history.period(), history.labels(), all);
    }

    /**
     * Returns an item's fields.
     *
     * @throws InputException if a cell of its history or of its row is bad
     */
    public Values valuesOf(ItemKey key) {
        String error = sales.errors().get(key);
        if (error != null) {
            throw new InputException("", "", error);
        }
        return items == null ? common : items.valuesOf(key).over(common);
    }

    /** Adds the reader's doubt about an item, which the planner does not know of. */
    public PlannedItem withWarning(PlannedItem item) {
        Result result = item.result();
        String warning = sales.warnings().get(result.key());
        if (warning == null) {
            return item;
        }
        return new PlannedItem(
                new Result(
                        result.key(),
                        result.status(),
                        result.policy(),
                        result.demand(),
                        result.orderNow(),
                        result.best(),
                        Stream.concat(result.notes().stream(), Stream.of(warning))
                                .toList(),
                        result.defaults()),
                item.history(),
                item.unitCost(),
                item.abcClass(),
                item.pattern(),
                item.modelReason(),
                item.adjustment(),
                Stream.concat(item.attention().stream(), Stream.of(warning)).toList());
    }

    /** Returns what was read, then {@code findings}. */
    public List<String> summary(List<String> findings) {
        List<String> summary = new ArrayList<>(sales.summary());
        if (items != null) {
            summary.addAll(items.summary(sales.history()));
        }
        summary.addAll(findings);
        return summary;
    }
}
