package dev.restock.spark.internal.part;

import dev.restock.io.read.internal.format.RowBlock;
import dev.restock.io.read.internal.format.TableHead;
import dev.restock.spark.internal.job.JobOptions;
import dev.restock.spark.internal.table.TableKind;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What every part knows of the tables before any is read.
 *
 * @param suppliers the whole of that table
 * @param plugins the names of the driver's
 */
record Tables(JobOptions options, Map<TableKind, TableHead> heads, List<RowBlock> suppliers, List<String> plugins)
        implements Serializable {
    Tables {
        heads = new TreeMap<>(heads);
    }

    TableHead head(TableKind kind) {
        return Objects.requireNonNull(heads.get(kind));
    }

    boolean has(TableKind kind) {
        return heads.containsKey(kind);
    }

    Tables with(TableKind kind, TableHead head) {
        Map<TableKind, TableHead> changed = new TreeMap<>(heads);
        changed.put(kind, head);
        return new Tables(options, changed, suppliers, plugins);
    }
}
