package dev.restock.io.write.internal.column;

import static dev.restock.io.write.table.Column.main;

import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.planner.result.Explanation.Constraint;
import dev.restock.planner.result.Explanation.Sensitivity;
import java.util.List;

/** The columns of the small tables in an explanation. */
public final class ExplanationColumns {
    /** Each target, supplier rule and fixed decision. */
    public static final List<Column<Constraint>> CONSTRAINTS = List.of(
            main("field", "Field", ColumnType.TEXT, Constraint::field),
            main("value", "Value", ColumnType.TEXT, Constraint::value),
            main("binds", "Binds", ColumnType.TEXT, Constraint::binds),
            main("annual_cost", "Costs a year", ColumnType.MONEY, Constraint::annualCost));

    /** How the cost moves with each input. */
    public static final List<Column<Sensitivity>> SENSITIVITIES = List.of(
            main("field", "Field", ColumnType.TEXT, Sensitivity::field),
            main("value", "Value", ColumnType.NUMBER, Sensitivity::value),
            main("cost_change", "Cost change", ColumnType.MONEY, Sensitivity::costChange));

    private ExplanationColumns() {}
}
