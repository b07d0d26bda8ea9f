package dev.restock.spark.internal.stage;

import dev.restock.io.write.Columns;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.purchasing.OrderBudget;
import dev.restock.planner.internal.purchasing.SupplierOrder;
import dev.restock.planner.internal.purchasing.SupplierOrderer;
import dev.restock.planner.internal.purchasing.TodaysOrders;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.order.OrderLine;
import dev.restock.planner.order.PurchaseOrder;
import dev.restock.spark.internal.job.Packed;
import dev.restock.spark.internal.job.Passes;
import dev.restock.spark.internal.job.Scratch;
import dev.restock.spark.internal.result.Alert;
import dev.restock.spark.internal.result.CellBlock;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Today's orders, as {@link TodaysOrders} makes them in one process. A supplier's needs meet in one task only if its
 * terms or a budget tie them together. Otherwise each part's are ordered apart, so a supplier may have any number.
 */
final class Ordering {
    /** Needs of one supplier, and the part that they come from. */
    private record Needs(int part, List<ItemNeed> needs) implements Serializable {}

    /** An order, and the part of each of its lines. */
    private record Placed(SupplierOrder order, Map<Integer, List<OrderLine>> lines) implements Serializable {}

    private final JavaRDD<Packed<Placed>> orders;
    private final int count;

    /** {@code terms} are each supplier's, merged over all its items. */
    Ordering(
            JavaRDD<Packed<PlannedPart>> parts,
            Map<String, SupplierTerms> terms,
            @Nullable Double budget,
            Scratch scratch) {
        count = parts.getNumPartitions();
        JavaRDD<List<Needs>> groups = parts.flatMapToPair(part -> bySupplier(part.get(), terms, budget != null))
                .groupByKey(count)
                .map(group -> StreamSupport.stream(group._2().spliterator(), false)
                        .map(Packed::get)
                        .toList());
        Map<String, Double> limits = budget == null
                ? null
                : OrderBudget.limits(
                        budget,
                        Passes.collect(groups, group -> SupplierOrderer.tranches(needsIn(group))).stream()
                                .flatMap(List::stream)
                                .toList());
        orders = scratch.keep(groups.map(group -> Packed.of(place(group, limits))));
    }

    private static Iterator<Tuple2<String, Packed<Needs>>> bySupplier(
            PlannedPart part, Map<String, SupplierTerms> terms, boolean budgeted) {
        List<Tuple2<String, Packed<Needs>>> groups = new ArrayList<>();
        part.needs().get().stream()
                .collect(Collectors.groupingBy(need -> need.terms().identity()))
                .forEach((supplier, needs) -> {
                    SupplierTerms whole = Objects.requireNonNull(terms.get(supplier));
                    // A need without a line or an alert brings the whole's terms, such as the spelling of the name, to
                    // this share of it.
                    needs.add(new ItemNeed(ItemKey.of(""), "", whole, null, List.of()));
                    String key = (budgeted || whole.tiesItems() ? "" : part.index()) + ":" + supplier;
                    groups.add(new Tuple2<>(key, Packed.of(new Needs(part.index(), needs))));
                });
        return groups.iterator();
    }

    private static List<ItemNeed> needsIn(List<Needs> group) {
        return group.stream().flatMap(share -> share.needs.stream()).toList();
    }

    private static Placed place(List<Needs> group, @Nullable Map<String, Double> limits) {
        List<ItemNeed> needs = needsIn(group);
        SupplierOrder order = SupplierOrderer.order(
                needs,
                limits == null ? null : limits.getOrDefault(needs.get(0).terms().identity(), 0.0));
        Map<ItemKey, Integer> parts = new HashMap<>();
        group.forEach(share -> share.needs.forEach(need -> parts.put(need.key(), share.part)));
        return new Placed(
                order,
                linesOf(order).stream()
                        .collect(Collectors.groupingBy(line -> Objects.requireNonNull(parts.get(line.key())))));
    }

    private static List<OrderLine> linesOf(SupplierOrder order) {
        PurchaseOrder placed = order.order();
        return placed == null ? List.of() : placed.lines();
    }

    /** Returns for each part the lines of its items. */
    JavaRDD<Map<ItemKey, OrderLine>> linesByPart() {
        return orders.flatMapToPair(order -> order.get().lines.entrySet().stream()
                        .map(lines -> new Tuple2<>(lines.getKey(), Packed.of(lines.getValue())))
                        .iterator())
                .partitionBy(new HashPartitioner(count))
                .mapPartitions(shares -> {
                    Map<ItemKey, OrderLine> lines = new HashMap<>();
                    shares.forEachRemaining(share -> share._2().get().forEach(line -> lines.put(line.key(), line)));
                    return List.of(lines).iterator();
                });
    }

    JavaRDD<CellBlock> lines() {
        return orders.map(order -> new CellBlock(Columns.order(), linesOf(order.get().order)));
    }

    JavaRDD<CellBlock> alerts() {
        return orders.map(order -> new CellBlock(
                Alert.COLUMNS,
                order.get().order.alerts().stream().map(Alert::of).toList()));
    }
}
