package dev.restock.io.write.internal.erp;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.restock.io.write.internal.file.CsvRowWriter;
import dev.restock.io.write.internal.text.FormulaGuard;
import dev.restock.io.write.internal.text.FullPrecision;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.RowWriter;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Writes policies as the CSV file that Odoo or ERPNext imports. Items without a policy or a code are left out.
 *
 * @param <T> the type of a row
 */
public final class RuleWriter<T> implements RowWriter<T> {
    private record Level(String warehouse, double reorderPoint, double orderQuantity) {}

    private final boolean odoo;
    private final CsvWriter csv;
    private final Function<T, Result> resultOf;
    private final String warehouse;
    private final Map<String, List<Level>> levelsByItem = new LinkedHashMap<>();
    private long leftOut;
    private long guarded;
    private boolean assumedWarehouse;

    /**
     * Starts the file.
     *
     * @param format {@link Format#ODOO} or {@link Format#ERPNEXT}
     * @param warehouse for items without a location; if empty, the name that a new installation has
     */
    public RuleWriter(Format format, OutputStream out, Function<T, Result> resultOf, String warehouse) {
        if (!format.isErp()) {
            throw new IllegalArgumentException(format + " is not an ERP's format. Use ResultTable.");
        }
        this.odoo = format == Format.ODOO;
        this.csv = CsvRowWriter.writer(out, ',');
        this.resultOf = resultOf;
        this.warehouse = warehouse;
        if (odoo) {
            csv.writeRecord(
                    "product_id", "warehouse_id", "location_id", "product_min_qty", "product_max_qty", "trigger");
        } else {
            csv.writeRecord(
                    "ID",
                    "reorder_levels.warehouse",
                    "reorder_levels.warehouse_reorder_level",
                    "reorder_levels.warehouse_reorder_qty",
                    "reorder_levels.material_request_type");
        }
    }

    @Override
    public void write(T row) {
        Result result = resultOf.apply(row);
        Policy policy = result.policy();
        DemandUsed demand = result.demand();
        if (policy == null || demand == null || result.key().item().isEmpty()) {
            leftOut++;
            return;
        }
        Level level = new Level(place(result.key().location()), policy.reorderPoint(), policy.orderQuantity());
        if (odoo) {
            writeOdoo(result.key().item(), level, demand.wholeUnits());
        } else {
            // An item's warehouses must follow each other, and the input may have them apart.
            levelsByItem
                    .computeIfAbsent(result.key().item(), item -> new ArrayList<>(1))
                    .add(level);
        }
    }

    private String place(String location) {
        String named = location.isEmpty() ? warehouse : location;
        assumedWarehouse |= named.isEmpty();
        return named.isEmpty() ? usualWarehouse() : named;
    }

    private String usualWarehouse() {
        return odoo ? "WH" : "Stores";
    }

    /** Odoo orders when stock is strictly below the minimum, so whole units need one more than the reorder point. */
    private void writeOdoo(String item, Level level, boolean wholeDemand) {
        double point = level.reorderPoint();
        boolean whole = wholeDemand || (point % 1 == 0 && level.orderQuantity() % 1 == 0);
        double minimum = whole ? Math.floor(point) + 1 : point;
        int slash = level.warehouse().indexOf('/');
        csv.writeRecord(
                code(item),
                code(slash < 0 ? level.warehouse() : level.warehouse().substring(0, slash)),
                code(slash < 0 ? level.warehouse() + "/Stock" : level.warehouse()),
                FullPrecision.of(minimum),
                FullPrecision.of(Math.max(minimum, (whole ? Math.floor(point) : point) + level.orderQuantity())),
                "auto");
    }

    private String code(String text) {
        String written = FormulaGuard.guardForImporter(text);
        guarded += written.equals(text) ? 0 : 1;
        return written;
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        levelsByItem.forEach((item, levels) -> {
            for (int i = 0; i < levels.size(); i++) {
                Level level = levels.get(i);
                csv.writeRecord(
                        i == 0 ? code(item) : "",
                        code(level.warehouse()),
                        FullPrecision.of(level.reorderPoint()),
                        FullPrecision.of(level.orderQuantity()),
                        "Purchase");
            }
        });
        csv.flush();
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (assumedWarehouse) {
            remarks.add("Items without a location are in warehouse '" + usualWarehouse()
                    + "'. Give --warehouse with the name that your system uses.");
        }
        if (leftOut > 0) {
            remarks.add("Left out of the import file for lack of a policy or an item code: " + leftOut + ".");
        }
        if (guarded > 0) {
            remarks.add("Codes that a spreadsheet would run as formulas start with an apostrophe: " + guarded
                    + ". Remove it in a text editor before you import them.");
        }
        return remarks;
    }
}
