package dev.restock.spark.internal.stage;

import dev.restock.io.write.Columns;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.allocation.AllocatedItems;
import dev.restock.planner.internal.allocation.ItemAllocation;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.classification.AbcClassification;
import dev.restock.planner.internal.plan.FittedRun;
import dev.restock.planner.internal.policy.ItemOutcome;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.replenishment.ItemAlerts;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.result.PlannedItem;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import dev.restock.spark.internal.job.Machine;
import dev.restock.spark.internal.job.Packed;
import dev.restock.spark.internal.part.CataloguePart;
import dev.restock.spark.internal.result.Alert;
import dev.restock.spark.internal.result.CellBlock;
import dev.restock.spark.internal.result.RunSummary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The standing rules of one part, and what the later stages need of them. Each stage unpacks only its own.
 *
 * @param rows the plan's, before ABC classes and orders
 * @param keys in the order of the rows
 * @param sizes likewise, and null for an item without a policy
 * @param terms those of each supplier, by identity
 * @param stocked the items that later orders are wanted for
 */
record PlannedPart(
        int index,
        Packed<CellBlock> rows,
        Packed<List<ItemKey>> keys,
        Packed<List<AbcClassification.@Nullable Size>> sizes,
        Packed<List<ItemNeed>> needs,
        Packed<List<LaterOrdering.Item>> stocked,
        Packed<CellBlock> alerts,
        Map<String, SupplierTerms> terms,
        RunSummary summary)
        implements Serializable {

    /** Plans a part: for a plan if {@code horizonDays} is null, and else for orders. */
    static PlannedPart of(
            CataloguePart part, ItemPlanner planner, AllocatedItems allocated, @Nullable Integer horizonDays) {
        ResolvedCatalogue catalogue = part.items();
        boolean ordering = horizonDays != null;
        boolean later = horizonDays != null && horizonDays > 0;
        RunSummary summary = new RunSummary(part);
        List<PlannedItem> planned = new ArrayList<>();
        List<ItemNeed> needs = new ArrayList<>();
        List<LaterOrdering.Item> stocked = new ArrayList<>();
        List<Alert> alerts = new ArrayList<>();
        List<ItemOutcome> outcomes = FittedRun.outcomes(catalogue, planner, allocated, Machine.TASK);
        for (int i = 0; i < outcomes.size(); i++) {
            ItemOutcome outcome = outcomes.get(i);
            Result result = outcome.planned().result();
            summary.add(result.status(), result.notes(), result.defaults());
            Optional.ofNullable(outcome.need()).ifPresent(needs::add);
            if (!ordering) {
                planned.add(outcome.ordering(null));
            }
            if (result.status() == Status.ERROR) {
                alerts.add(Alert.of(outcome.planned().history(), result.status(), result.notes()));
            } else if (ordering && result.policy() != null && result.orderNow() == null) {
                ItemAlerts.withoutStockFigure(catalogue.item(i)).alerts().forEach(alert -> alerts.add(Alert.of(alert)));
            } else if (later && result.orderNow() != null) {
                stocked.add(new LaterOrdering.Item(
                        catalogue.item(i), allocated.rules(i) instanceof ItemAllocation share ? share : null));
            }
        }
        return new PlannedPart(
                part.index(),
                Packed.of(new CellBlock(Columns.plan(), planned)),
                Packed.of(
                        needs.isEmpty()
                                ? List.of()
                                : planned.stream()
                                        .map(item -> item.result().key())
                                        .toList()),
                Packed.of(planned.stream().map(AbcClassification.Size::of).toList()),
                Packed.of(needs),
                Packed.of(stocked),
                Packed.of(new CellBlock(Alert.COLUMNS, alerts)),
                needs.stream()
                        .map(ItemNeed::terms)
                        .collect(Collectors.toMap(SupplierTerms::identity, terms -> terms, SupplierTerms::merge)),
                summary);
    }

    /** Returns the plan's rows with their classes, and with the lines that the suppliers' orders have for them. */
    CellBlock finished(AbcClassification classes, Map<ItemKey, OrderLine> lines) {
        CellBlock block = rows.get();
        List<AbcClassification.@Nullable Size> all = sizes.get();
        for (int row = 0; row < all.size(); row++) {
            AbcClassification.Size size = all.get(row);
            if (size != null) {
                block.set("abc_class", row, classes.classOf(size));
            }
        }
        List<ItemKey> items = lines.isEmpty() ? List.of() : keys.get();
        for (int row = 0; row < items.size(); row++) {
            OrderLine line = lines.get(items.get(row));
            if (line != null) {
                block.set("order_now", row, line.quantity());
            }
        }
        return block;
    }
}
