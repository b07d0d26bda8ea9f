package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.detail;
import static dev.restock.io.write.table.Column.main;

import dev.restock.api.Expedite;
import dev.restock.api.Numbers;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns that describe an item and its policy, which the commands share. */
public final class ResultColumns {
    /** The parts of the cost a year. */
    private static final List<Column<AnnualCost>> COST_PARTS = List.of(
            detail("cost_ordering", "Ordering", ColumnType.MONEY, AnnualCost::ordering),
            detail("cost_crashing", "Expediting", ColumnType.MONEY, AnnualCost::crashing),
            detail("cost_holding", "Holding", ColumnType.MONEY, AnnualCost::holding),
            detail("cost_defective_holding", "Holding defectives", ColumnType.MONEY, AnnualCost::defectiveHolding),
            detail("cost_inspection", "Inspection", ColumnType.MONEY, AnnualCost::inspection),
            detail("cost_lost_sales", "Lost sales", ColumnType.MONEY, AnnualCost::lostSales),
            detail("cost_backorders", "Backorders", ColumnType.MONEY, AnnualCost::backorders),
            detail("cost_purchase", "Purchase", ColumnType.MONEY, AnnualCost::purchase));

    /** A policy's decisions and what to expect of them. */
    public static final List<Column<Policy>> POLICY = List.of(
            main("order_quantity", "Order quantity", ColumnType.QUANTITY, Policy::orderQuantity),
            main("reorder_point", "Reorder point", ColumnType.QUANTITY, Policy::reorderPoint),
            main("safety_stock", "Safety stock", ColumnType.QUANTITY, Policy::safetyStock),
            detail("safety_factor", "Safety factor", ColumnType.NUMBER, Policy::safetyFactor),
            main("lead_time_days", "Lead time (days)", ColumnType.QUANTITY, Policy::leadTimeDays),
            detail("expedite", "Expedite", ColumnType.TEXT, policy -> expedite(policy.expedite())),
            main("backorder_discount", "Backorder discount", ColumnType.MONEY, Policy::backorderDiscount),
            detail("expected_backorder_rate", "Share who wait", ColumnType.SHARE, Policy::expectedBackorderRate),
            main("expected_fill_rate", "Fill rate", ColumnType.SHARE, Policy::expectedFillRate),
            detail(
                    "expected_stockout_probability",
                    "Stock-out chance",
                    ColumnType.SHARE,
                    Policy::expectedStockoutProbability),
            detail("average_stock", "Average stock", ColumnType.QUANTITY, Policy::averageStock),
            main("annual_cost", "Annual cost", ColumnType.MONEY, ResultColumns::annualCost));

    private static final List<Column<DemandUsed>> DEMAND = List.of(
            detail("demand_model", "Demand model", ColumnType.TEXT, DemandUsed::model),
            detail("demand_mean", "Demand a period", ColumnType.QUANTITY, DemandUsed::mean),
            detail("demand_sd", "Standard deviation", ColumnType.QUANTITY, DemandUsed::standardDeviation));

    public static final Column<ItemHistory> DESCRIPTION =
            main("description", "Description", ColumnType.NAME, ItemHistory::description);

    private static final List<Column<ItemKey>> KEY = List.of(
            main("item", "Item", ColumnType.TEXT, ItemKey::item),
            main("location", "Location", ColumnType.TEXT, ItemKey::location));

    private ResultColumns() {}

    /** Returns the columns for rows that may hold a {@code P}, in a list that can be added to. */
    public static <T, P> List<Column<T>> from(List<Column<P>> columns, Function<T, @Nullable P> part) {
        List<Column<T>> all = new ArrayList<>();
        columns.forEach(column -> all.add(column.<T>from(part)));
        return all;
    }

    public static <T> List<Column<T>> key(Function<T, ItemKey> key) {
        // The lambda widens the result to one that may be null.
        return from(KEY, row -> key.apply(row));
    }

    static <T> Column<T> status(Function<T, Status> status) {
        return main("status", "Status", ColumnType.TEXT, row -> String.valueOf(status.apply(row)));
    }

    static <T> Column<T> note(Function<T, String> note) {
        return main("note", "Note", ColumnType.PROSE, note::apply);
    }

    /** Returns the design's columns from {@code item} to {@code demand_sd}, then {@code added}, then the note. */
    public static <T> List<Column<T>> around(Function<T, Result> result, List<Column<T>> added) {
        List<Column<T>> columns = key(row -> result.apply(row).key());
        columns.add(status(row -> result.apply(row).status()));
        columns.addAll(from(POLICY, row -> result.apply(row).policy()));
        columns.addAll(from(COST_PARTS, row -> cost(result.apply(row))));
        columns.add(main(
                "order_now",
                "Order now",
                ColumnType.QUANTITY,
                row -> result.apply(row).orderNow()));
        columns.addAll(from(DEMAND, row -> result.apply(row).demand()));
        columns.addAll(added);
        columns.add(note(row -> String.join(" ", result.apply(row).notes())));
        return columns;
    }

    /** Returns the parts of a cost that are not 0, by their headings. */
    public static Map<String, Double> parts(AnnualCost cost) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Column<AnnualCost> part : COST_PARTS) {
            if (part.cell(cost) instanceof Double amount && amount != 0) {
                amounts.put(part.heading(), amount);
            }
        }
        return amounts;
    }

    /** Returns each row as a map from column names to values, which JSON can nest. */
    public static <T> List<Object> nested(List<T> rows, List<Column<T>> columns) {
        List<Object> objects = new ArrayList<>();
        for (T row : rows) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            columns.forEach(column -> object.put(column.name(), column.cell(row)));
            objects.add(object);
        }
        return objects;
    }

    private static @Nullable AnnualCost cost(Result result) {
        Policy policy = result.policy();
        return policy == null ? null : policy.cost();
    }

    /** Returns the policy's cost a year, or null without a policy or without costs. */
    static @Nullable Double annualCost(@Nullable Policy policy) {
        AnnualCost cost = policy == null ? null : policy.cost();
        return cost == null ? null : cost.total();
    }

    static String expedite(List<Expedite> parts) {
        if (parts.isEmpty()) {
            return "";
        }
        StringJoiner text = new StringJoiner("; ");
        for (Expedite part : parts) {
            text.add(part.component() + " by " + Numbers.show(part.days()) + (part.days() == 1 ? " day" : " days"));
        }
        return text.toString();
    }
}
