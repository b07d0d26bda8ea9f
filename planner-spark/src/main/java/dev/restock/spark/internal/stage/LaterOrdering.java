package dev.restock.spark.internal.stage;

import dev.restock.io.write.Columns;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.internal.allocation.ItemAllocation;
import dev.restock.planner.internal.catalogue.CatalogueItem;
import dev.restock.planner.internal.fit.FittedCatalogue;
import dev.restock.planner.internal.policy.ItemPlanner;
import dev.restock.planner.internal.purchasing.LaterOrders;
import dev.restock.planner.internal.replenishment.ItemNeed;
import dev.restock.planner.internal.replenishment.StockedItem;
import dev.restock.planner.internal.replenishment.SupplierTerms;
import dev.restock.planner.internal.solve.RuleSource;
import dev.restock.planner.order.OrderLine;
import dev.restock.spark.internal.job.Packed;
import dev.restock.spark.internal.result.CellBlock;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The orders that are expected after today's. The items that a supplier's terms tie together meet in one task. */
final class LaterOrdering {
    /**
     * An item with a policy and a stock figure.
     *
     * @param share its part in the catalogue's goal; null without one
     */
    record Item(CatalogueItem item, @Nullable ItemAllocation share) implements Serializable {}

    private record Placed(Item item, @Nullable OrderLine today) implements Serializable {}

    private LaterOrdering() {}

    static JavaRDD<CellBlock> lines(
            JavaRDD<Packed<PlannedPart>> parts, Ordering today, FittedCatalogue fitted, int horizonDays) {
        return parts.zip(today.linesByPart())
                .flatMapToPair(both -> groups(both._1().get(), both._2()))
                .groupByKey(parts.getNumPartitions())
                .map(group -> {
                    List<Placed> items = StreamSupport.stream(group._2().spliterator(), false)
                            .flatMap(share -> share.get().stream())
                            .sorted(Comparator.comparing(placed -> placed.item.item.key(), ItemNeed.KEY_ORDER))
                            .toList();
                    Stream<List<Placed>> tied = termsOf(items.get(0)).tiesItems()
                            ? Stream.of(items)
                            : items.stream().map(List::of);
                    ItemPlanner planner = FittedParts.planner(fitted);
                    return new CellBlock(
                            Columns.order(),
                            tied.flatMap(together -> linesOf(together, planner, horizonDays))
                                    .toList());
                });
    }

    private static SupplierTerms termsOf(Placed placed) {
        return SupplierTerms.of(placed.item.item.fields());
    }

    private static Iterator<Tuple2<String, Packed<List<Placed>>>> groups(
            PlannedPart part, Map<ItemKey, OrderLine> lines) {
        return part.stocked().get().stream()
                .map(item -> new Placed(item, lines.get(item.item.key())))
                .collect(Collectors.groupingBy(placed -> termsOf(placed).tiesItems()
                        ? ":" + termsOf(placed).identity()
                        : Integer.toString(part.index())))
                .entrySet()
                .stream()
                .map(group -> new Tuple2<>(group.getKey(), Packed.of(group.getValue())))
                .iterator();
    }

    private static Stream<OrderLine> linesOf(List<Placed> together, ItemPlanner planner, int horizonDays) {
        List<StockedItem> stocked = together.stream()
                .map(placed -> planner.stocked(
                        placed.item.item,
                        Objects.requireNonNullElse(placed.item.share, RuleSource.ON_ITS_OWN),
                        horizonDays))
                .toList();
        Map<ItemKey, OrderLine> today = together.stream()
                .map(Placed::today)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(OrderLine::key, line -> line));
        return LaterOrders.of(stocked, today, horizonDays).stream().flatMap(order -> order.lines().stream());
    }
}
