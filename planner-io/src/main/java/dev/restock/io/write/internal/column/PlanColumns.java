package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.detail;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.result.PlannedItem;
import java.util.List;
import java.util.Objects;

/** The columns of {@code plan}. */
public final class PlanColumns {
    private PlanColumns() {}

    /** Returns them in order. */
    public static List<Column<PlannedItem>> all() {
        return ResultColumns.around(
                PlannedItem::result,
                List.of(
                        Column.main(
                                "description",
                                "Description",
                                ColumnType.NAME,
                                item -> item.history().description()),
                        detail("abc_class", "ABC", ColumnType.TEXT, PlannedItem::abcClass),
                        detail(
                                "demand_pattern",
                                "Pattern",
                                ColumnType.TEXT,
                                item -> Objects.toString(item.pattern(), "")),
                        detail("demand_model_reason", "Why this model", ColumnType.PROSE, PlannedItem::modelReason),
                        detail(
                                "calibration_factor",
                                "Calibration factor",
                                ColumnType.NUMBER,
                                item -> item.result().policy() == null ? null : item.adjustment()),
                        detail(
                                "attention",
                                "Attention",
                                ColumnType.PROSE,
                                item -> String.join("; ", item.attention()))));
    }
}
