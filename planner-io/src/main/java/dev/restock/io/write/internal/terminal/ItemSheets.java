package dev.restock.io.write.internal.terminal;

import static dev.restock.io.write.table.Column.main;

import dev.restock.api.Field;
import dev.restock.io.write.internal.column.ExplanationColumns;
import dev.restock.io.write.internal.column.ResultColumns;
import dev.restock.io.write.internal.column.SolveColumns;
import dev.restock.io.write.internal.column.SolveColumns.Measured;
import dev.restock.io.write.internal.text.TerminalText;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.ColumnType;
import dev.restock.io.write.table.RowWriter;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.result.AnnualCost;
import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.DemandUsed;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Result;
import dev.restock.planner.result.Simulation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes each item as a short sheet for the terminal: its policy, its cost in parts, and whatever else was asked. */
public final class ItemSheets implements RowWriter<SolveRow> {
    private static final String INDENT = "  ";
    private static final int LABEL_WIDTH = 22;
    private static final int FIGURE_WIDTH = 12;

    private final Writer out;
    private final List<Field<?>> varied;
    private boolean started;

    /** Starts the sheets; {@code varied} are the swept fields, in the order of {@link SolveRow#varied}. */
    public ItemSheets(OutputStream out, List<Field<?>> varied) {
        this.out = TerminalTable.writer(out);
        this.varied = varied;
    }

    @Override
    public void write(SolveRow row) throws IOException {
        Result result = row.result();
        Policy policy = result.policy();
        heading(title(row));
        if (policy != null) {
            writePolicy(result, policy);
            writeCost(policy.cost());
            writeBest(result);
            writeComparison(row.comparison());
            writeSimulation(row.simulation());
            writeExplanation(row.explanation());
        }
        if (policy != null && !result.notes().isEmpty()) {
            heading("Notes");
        }
        for (String note : result.notes()) {
            line(INDENT + note);
        }
    }

    private String title(SolveRow row) {
        Result result = row.result();
        StringBuilder title = new StringBuilder(result.policy() == null ? "No policy" : "Policy");
        if (!result.key().item().isEmpty()) {
            title.append(" for ").append(result.key());
        }
        for (int i = 0; i < varied.size(); i++) {
            title.append(", ")
                    .append(varied.get(i))
                    .append(" = ")
                    .append(ColumnType.NUMBER.show(row.varied().get(i)));
        }
        return title.toString();
    }

    private void writePolicy(Result result, Policy policy) throws IOException {
        figure("Order now", ColumnType.QUANTITY, result.orderNow());
        for (Column<Policy> column : ResultColumns.POLICY) {
            if (!column.name().equals("annual_cost")) {
                figure(column.heading(), column.type(), column.cell(policy));
            }
        }
        DemandUsed demand = result.demand();
        if (demand != null) {
            figure(
                    "Demand a period",
                    ColumnType.TEXT,
                    demand.model() + ", mean " + ColumnType.QUANTITY.show(demand.mean()) + ", standard deviation "
                            + ColumnType.QUANTITY.show(demand.standardDeviation()));
        }
    }

    private void writeCost(@Nullable AnnualCost cost) throws IOException {
        if (cost == null) {
            return;
        }
        heading("Cost a year");
        for (Column<AnnualCost> part : ResultColumns.COST_PARTS) {
            if (part.cell(cost) instanceof Double amount && amount != 0) {
                figure(part.heading(), ColumnType.MONEY, amount);
            }
        }
        figure("Total", ColumnType.MONEY, cost.total());
    }

    private void writeBest(Result result) throws IOException {
        Policy best = result.best();
        if (best == null) {
            return;
        }
        heading("With every decision free");
        for (Column<Policy> column : ResultColumns.POLICY) {
            if (column.inTerminal()) {
                figure(column.heading(), column.type(), column.cell(best));
            }
        }
        figure("Saving a year", ColumnType.MONEY, result.saving());
    }

    private void writeComparison(@Nullable Comparison comparison) throws IOException {
        if (comparison == null) {
            return;
        }
        heading("If the compared demand model is true");
        for (Column<Comparison> column : SolveColumns.COMPARISON) {
            figure(column.heading(), column.type(), column.cell(comparison));
        }
    }

    private void writeSimulation(@Nullable Simulation simulation) throws IOException {
        if (simulation == null) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Measured figure : Measured.values()) {
            Simulation.Measure measure = figure.in(simulation);
            if (measure != null) {
                ColumnType type = figure.type;
                rows.add(List.of(
                        figure.heading,
                        type.show(measure.predicted()),
                        type.show(measure.simulated()),
                        type.show(measure.margin())));
            }
        }
        table(
                "Simulated for " + ColumnType.QUANTITY.show(simulation.years())
                        + " years, with 95% confidence intervals",
                rows,
                List.of(
                        main("measure", "Measure", ColumnType.TEXT, cells -> cells.get(0)),
                        main("predicted", "Predicted", ColumnType.NUMBER, cells -> cells.get(1)),
                        main("simulated", "Simulated", ColumnType.NUMBER, cells -> cells.get(2)),
                        main("margin", "+/-", ColumnType.NUMBER, cells -> cells.get(3))));
    }

    private void writeExplanation(@Nullable Explanation explanation) throws IOException {
        if (explanation != null) {
            table("The best policy at each lead time", explanation.leadTimes(), ResultColumns.POLICY);
            table("Constraints", explanation.constraints(), ExplanationColumns.CONSTRAINTS);
            table(
                    "Cost a year when one input is 1% higher",
                    explanation.sensitivities(), ExplanationColumns.SENSITIVITIES);
        }
    }

    private <T> void table(String title, List<T> rows, List<Column<T>> columns) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        heading(title);
        RowWriter<T> table = new TerminalTable<>(out, columns, INDENT);
        table.writeAll(rows);
        table.finish(List.of());
    }

    private void heading(String text) throws IOException {
        if (started) {
            out.write('\n');
        }
        started = true;
        line(text);
    }

    private void figure(String label, ColumnType type, @Nullable Object value) throws IOException {
        if (value != null) {
            line(INDENT
                    + TerminalText.pad(label, LABEL_WIDTH, false)
                    + TerminalText.pad(type.show(value), FIGURE_WIDTH, true));
        }
    }

    private void line(String text) throws IOException {
        out.write(TerminalText.printable(text));
        out.write('\n');
    }

    @Override
    public void finish(List<String> summary) throws IOException {
        out.flush();
    }
}
