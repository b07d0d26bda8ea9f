package dev.restock.io.write;

import dev.restock.io.write.internal.erp.RuleWriter;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.RowWriter;
import dev.restock.planner.result.Result;
import java.io.OutputStream;
import java.util.function.Function;

/** Writes policies as the reordering rules that an ERP imports. */
public final class ErpRules {
    private ErpRules() {}

    /**
     * Starts the file. Items without a policy or a code are left out.
     *
     * @param format {@link Format#ODOO} or {@link Format#ERPNEXT}
     * @param warehouse for items without a location; if empty, the name that a new installation has
     */
    public static <T> RowWriter<T> open(
            Format format, OutputStream out, Function<T, Result> resultOf, String warehouse) {
        return new RuleWriter<>(format, out, resultOf, warehouse);
    }
}
