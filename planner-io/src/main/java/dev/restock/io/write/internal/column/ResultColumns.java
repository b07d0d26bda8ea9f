package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.detail;
import static dev.restock.io.write.table.Column.main;

import dev.restock.api.Expedite;
import dev.restock.api.Numbers;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns that describe an item and its policy, which the commands share. */
public final class ResultColumns {
    /** The parts of the cost a year. */
    public static final List<Column<AnnualCost>> COST_PARTS = List.of(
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

    private ResultColumns() {}

    static <T> List<Column<T>> key(Function<T, ItemKey> key) {
        return List.of(
                main("item", "Item", ColumnType.TEXT, row -> key.apply(row).item()),
                main(
                        "location",
                        "Location",
                        ColumnType.TEXT,
                        row -> key.apply(row).location()));
    }

    static <T> Column<T> status(Function<T, Status> status) {
        return main(
                "status", "Status", ColumnType.TEXT, row -> status.apply(row).toString());
    }

    static <T> Column<T> note(Function<T, String> note) {
        return main("note", "Note", ColumnType.PROSE, note::apply);
    }

    /** Returns the design's columns from {@code item} to {@code demand_sd}, then {@code added}, then the note. */
    static <T> List<Column<T>> around(Function<T, Result> result, List<Column<T>> added) {
        List<Column<T>> columns = new ArrayList<>(key(row -> result.apply(row).key()));
        columns.add(status(row -> result.apply(row).status()));
        POLICY.forEach(
                column -> columns.add(column.<T>from(row -> result.apply(row).policy())));
        COST_PARTS.forEach(column -> columns.add(column.<T>from(row -> cost(result.apply(row)))));
        columns.add(main(
                "order_now",
                "Order now",
                ColumnType.QUANTITY,
                row -> result.apply(row).orderNow()));
        DEMAND.forEach(
                column -> columns.add(column.<T>from(row -> result.apply(row).demand())));
        columns.addAll(added);
        columns.add(note(row -> String.join(" ", result.apply(row).notes())));
        return columns;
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
        StringBuilder text = new StringBuilder();
        for (Expedite part : parts) {
            text.append(text.isEmpty() ? "" : "; ")
                    .append(part.component())
                    .append(" by ")
                    .append(Numbers.show(part.days()))
                    .append(part.days() == 1 ? " day" : " days");
        }
        return text.toString();
    }
}
