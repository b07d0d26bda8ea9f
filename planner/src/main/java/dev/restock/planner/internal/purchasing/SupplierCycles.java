package dev.restock.planner.internal.purchasing;

import dev.restock.api.Values;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.internal.catalogue.ResolvedCatalogue;
import dev.restock.planner.internal.parallel.ItemWorkers;
import dev.restock.planner.internal.parameters.ReviewInterval;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The days between two orders to each supplier whose terms tie its items together.
 *
 * @param days by {@link SupplierTerms#identity}
 */
public record SupplierCycles(Map<String, Double> days) implements Serializable {
    /** Returns the catalogue with each item's fields as {@link #addTo} gives them. An item that fails is left out. */
    public static ResolvedCatalogue addedTo(ResolvedCatalogue catalogue, ItemWorkers workers) {
        SalesHistory history = catalogue.history();
        Function<ItemKey, Values> fields = catalogue.request().fields();
        SupplierCycles cycles = of(workers
                .attempt(catalogue.size(), i -> {
                    ItemHistory item = history.items().get(i);
                    return CycleCosts.of(item, fields.apply(item.key()), history.period());
                })
                .results()
                .stream());
        return cycles.days.isEmpty() ? catalogue : catalogue.withFields(cycles::addTo);
    }

    /** Merges the costs of any items, or of sets of one supplier's items. */
    public static SupplierCycles of(Stream<CycleCosts> costs) {
        Map<String, CycleCosts> merged = new TreeMap<>();
        costs.forEachOrdered(part -> merged.merge(part.terms().identity(), part, CycleCosts::merge));
        Map<String, Double> days = new TreeMap<>();
        merged.forEach((supplier, sum) -> days.put(supplier, sum.cycleDays()));
        return new SupplierCycles(days);
    }

    /** Returns an item's fields with its supplier's cycle, or else with the supplier's order cost in its own. */
    public Values addTo(Values fields) {
        Double cycle = days.isEmpty() ? null : days.get(SupplierTerms.of(fields).identity());
        if (cycle == null) {
            return fields;
        }
        if (cycle != CycleCosts.ALONE) {
            return fields.with(ReviewInterval.SUPPLIER_CYCLE_DAYS, cycle);
        }
        double orderCost = fields.getOr(Fields.ORDER_COST, 0.0) + fields.getOr(Fields.SUPPLIER_ORDER_COST, 0.0);
        return CycleCosts.hasCosts(fields) ? fields.with(Fields.ORDER_COST, orderCost) : fields;
    }
}
