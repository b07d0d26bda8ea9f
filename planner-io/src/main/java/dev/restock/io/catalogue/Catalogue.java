package dev.restock.io.catalogue;

import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.read.internal.item.FieldLookup;
import dev.restock.io.reading.Reading;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.request.PlanRequest;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Plan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A sales history joined with its items' fields and its side tables: what the catalogue's commands read. */
public final class Catalogue {
    private final List<Reading> readings;
    private final HistoryFile sales;
    private final @Nullable FieldLookup items;
    private final SideTables sides;
    private final SupplyTables supply;
    private final SupplyChains chains;
    private final Values common;
    private final @Nullable LocalDate today;
    private final @Nullable CatalogueGoal goal;

    Catalogue(
            List<Reading> readings,
            HistoryFile sales,
            @Nullable FieldLookup items,
            SideTables sides,
            SupplyTables supply,
            SupplyChains chains,
            Values common,
            @Nullable LocalDate today,
            @Nullable CatalogueGoal goal) {
        this.readings = readings;
        this.sales = sales;
        this.items = items;
        this.sides = sides;
        this.supply = supply;
        this.chains = chains;
        this.common = common;
        this.today = today;
        this.goal = goal;
    }

    /** Returns all that was read, with every item of the history those that only the item table has, and their sources. */
    public PlanRequest request() {
        return requestOf(withUnsoldItems(key -> true), chains.rebalances);
    }

    private PlanRequest requestOf(SalesHistory history, boolean rebalances) {
        return supply.addTo(sides.addTo(PlanRequest.builder(history, this::valuesOf)
                .links(this::linksOf)
                .soundFields(key -> sides.layers.fieldsOf(key.location(), ownValuesOf(key), common))
                .today(today)
                .goal(goal)
                .rebalance(rebalances)
                .warnings(sales.warnings())
                .build()));
    }

    /** Plans every item of the {@link #request}. */
    public Plan plan(Restock planner) {
        return planner.plan(request());
    }

    /** Replays plans on the history's last periods; see {@link Restock#backtest}. */
    public Backtest backtest(Restock planner, int heldOutPeriods, int steps) {
        return backtest(planner, heldOutPeriods, steps, false);
    }

    /** Does the same, and may replay the orders too. */
    public Backtest backtest(Restock planner, int heldOutPeriods, int steps, boolean withOrders) {
        return planner.backtest(
                requestOf(withUnsoldItems(this::mayHaveDemand), false), heldOutPeriods, steps, withOrders);
    }

    /** An item without sales has nothing to replay, unless it takes over another's. */
    private boolean mayHaveDemand(ItemKey key) {
        return linksOf(key).isSet(Fields.REPLACES);
    }

    private Values linksOf(ItemKey key) {
        return items == null ? common : items.linksOf(key).over(common);
    }

    /** Returns how each table was read, with its open questions. The sales come first. */
    public List<Reading> readings() {
        return readings;
    }

    /** Returns the history as it was read. */
    public HistoryFile sales() {
        return sales;
    }

    /** Returns the fields that hold for every item without a cell of its own. */
    public Values common() {
        return common;
    }

    /** Returns the history with the items that only the items file has, which may give their demand as fields, and with all sources. */
    private SalesHistory withUnsoldItems(Predicate<ItemKey> wanted) {
        SalesHistory history = sales.history();
        List<ItemKey> added = chains.withSources(
                history,
                items == null
                        ? List.of()
                        : items.withoutHistory(history).stream().filter(wanted).toList());
        if (added.isEmpty()) {
            return history;
        }
        Map<String, String> descriptions = new HashMap<>();
        history.items().stream()
                .filter(item -> !item.description().isEmpty()
                        && chains.sharesStock(item.key().item()))
                .forEach(item -> descriptions.putIfAbsent(item.key().item(), item.description()));
        double[] unknown = new double[history.length()];
        Arrays.fill(unknown, ItemHistory.MISSING);
        List<ItemHistory> all = new ArrayList<>(history.items());
        added.forEach(key -> all.add(ItemHistory.of(key, descriptions.getOrDefault(key.item(), ""), unknown)));
        return history.withItems(all);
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
        Values own = items == null ? Values.NONE : items.valuesOf(key);
        chains.requirePlacedStock(key);
        return sides.layers.fieldsOf(key.location(), own, common);
    }

    /** Returns the sound cells of an item's own row, without the fields of its location, its supplier and all items. */
    public Values ownValuesOf(ItemKey key) {
        return items == null ? Values.NONE : items.soundCells(key, field -> true);
    }

    /** Returns sentences on what was read and assumed. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(sales.summary());
        SalesHistory withSources = withUnsoldItems(key -> false);
        if (items != null) {
            summary.addAll(items.summary(withSources, code -> !chains.sharesStock(code)));
        }
        Iterable<Values> rows = items == null ? List.of(Values.NONE) : items.soundRows();
        summary.addAll(sides.summary(
                StreamSupport.stream(rows.spliterator(), false).map(row -> row.over(common)),
                supply.suppliers(),
                withSources.items().stream().map(item -> item.key().location())));
        summary.addAll(supply.summary);
        return summary;
    }
}
