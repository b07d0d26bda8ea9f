package dev.restock.io.write;

import dev.restock.io.read.Source;
import dev.restock.io.write.internal.erp.RuleLayout;
import dev.restock.io.write.internal.erp.RuleWriter;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.RowWriter;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes policies as the reordering rules that Odoo or ERPNext imports. Items without a policy are left out. */
public final class ErpRules {

    private final RuleLayout layout;

    private ErpRules(RuleLayout layout) {
        this.layout = layout;
    }

    /**
     * Prepares to write for one system.
     *
     * @param format {@link Format#ODOO} or {@link Format#ERPNEXT}
     * @param warehouse for items without a location, as the system spells it; may be empty
     * @param existing the system's export of the rules that it has, which are then updated or kept; or null
     * @throws dev.restock.api.InputException if the export is unusable
     */
    public static ErpRules of(Format format, String warehouse, @Nullable Source existing) {
        return new ErpRules(RuleLayout.of(format, warehouse, existing));
    }

    /**
     * Writes a plan's rules and leaves the stream open.
     *
     * @return what the user should know before importing them
     * @throws dev.restock.api.InputException if the system would refuse them, as ERPNext does without a warehouse
     */
    public List<String> write(Plan plan, OutputStream out) throws IOException {
        RowWriter<PlannedItem> writer = new RuleWriter<>(
                layout, out, PlannedItem::result, item -> item.history().known());
        List<PlannedItem> founded = plan.items().stream()
                // An ERP would go on buying on the guess, unseen.
                .filter(item -> !item.result().traits().contains(Result.Trait.DEMAND_GUESSED))
                .toList();
        writer.writeAll(founded);
        writer.finish(List.of());
        List<String> remarks = new ArrayList<>(writer.remarks());
        if (founded.size() < plan.items().size()) {
            remarks.add(
                    "Left out " + Wording.count(plan.items().size() - founded.size(), "item")
                            + " without sales, whose demand is only a guess from the category. To write a rule, give like or demand_mean.");
        }
        return remarks;
    }

    /** Starts a file of solved items. */
    public RowWriter<SolveRow> open(OutputStream out) {
        return new RuleWriter<>(layout, out, SolveRow::result, row -> new double[0]);
    }
}
