package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.main;

import dev.restock.planner.result.Explanation.Constraint;
import dev.restock.planner.result.Explanation.Sensitivity;
import java.util.List;

/** The columns of the small tables in an explanation. */
public final class ExplanationColumns {
    /** Each target, supplier rule and fixed decision. */
    public static final List<Column<Constraint>> CONSTRAINTS = List.of(
            main("field", "Field", Kind.TEXT, Constraint::field),
            main("value", "Value", Kind.TEXT, Constraint::value),
            main("binds", "Binds", Kind.TEXT, Constraint::binds),
            main("annual_cost", "Costs a year", Kind.MONEY, Constraint::annualCost));

    /** How the cost moves with each input. */
    public static final List<Column<Sensitivity>> SENSITIVITIES = List.of(
            main("field", "Field", Kind.TEXT, Sensitivity::field),
            main("value", "Value", Kind.NUMBER, Sensitivity::value),
            main("cost_change", "Cost change", Kind.MONEY, Sensitivity::costChange));

    private ExplanationColumns() {}
}
