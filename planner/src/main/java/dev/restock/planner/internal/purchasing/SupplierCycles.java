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
import java.util.List;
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
    /** Returns the catalogue with each item's fields as {@link #addTo(Values)} gives them. An item that fails is left out. */
    public static ResolvedCatalogue addedTo(ResolvedCatalogue catalogue, ItemWorkers workers) {
        return of(costsOf(catalogue, workers).stream()).addTo(catalogue);
    }

    /** Returns the costs of each supplier's items in a catalogue, or in a part of one. */
    public static List<CycleCosts> costsOf(ResolvedCatalogue catalogue, ItemWorkers workers) {
        SalesHistory history = catalogue.history();
        Function<ItemKey, Values> fields = catalogue.request().fields();
        return bySupplier(workers
                .attempt(catalogue.size(), i -> {
                    ItemHistory item = history.items().get(i);
                    return CycleCosts.of(item, fields.apply(item.key()), history.period());
                })
                .results()
                .stream());
    }

    /** Merges the costs of any items, or of sets of one supplier's items, into one for each supplier. */
    public static List<CycleCosts> bySupplier(Stream<CycleCosts> costs) {
        Map<String, CycleCosts> merged = new TreeMap<>();
        costs.forEachOrdered(part -> merged.merge(part.terms().identity(), part, CycleCosts::merge));
        return List.copyOf(merged.values());
    }

    public static SupplierCycles of(Stream<CycleCosts> costs) {
        Map<String, Double> days = new TreeMap<>();
        bySupplier(costs).forEach(sum -> days.put(sum.terms().identity(), sum.cycleDays()));
        return new SupplierCycles(days);
    }

    public ResolvedCatalogue addTo(ResolvedCatalogue catalogue) {
        return days.isEmpty() ? catalogue : catalogue.withFields(this::addTo);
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
