package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.detail;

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
                                Kind.NAME,
                                item -> item.history().description()),
                        detail("abc_class", "ABC", Kind.TEXT, PlannedItem::abcClass),
                        detail("demand_pattern", "Pattern", Kind.TEXT, item -> Objects.toString(item.pattern(), "")),
                        detail("demand_model_reason", "Why this model", Kind.PROSE, PlannedItem::modelReason),
                        detail(
                                "calibration_factor",
                                "Calibration factor",
                                Kind.NUMBER,
                                item -> item.result().policy() == null ? null : item.adjustment()),
                        detail("attention", "Attention", Kind.PROSE, item -> String.join("; ", item.attention()))));
    }
}
