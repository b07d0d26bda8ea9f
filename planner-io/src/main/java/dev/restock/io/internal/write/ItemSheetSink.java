package dev.restock.io.internal.write;

import static dev.restock.io.internal.write.Column.main;

import dev.restock.api.Field;
import dev.restock.io.internal.write.SolveColumns.Measured;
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
public final class ItemSheetSink implements Sink<Solved> {
    private static final String INDENT = "  ";
    private static final int LABEL_WIDTH = 22;
    private static final int FIGURE_WIDTH = 12;

    private final Writer out;
    private final List<Field<?>> varied;
    private boolean started;

    /** Starts the sheets; {@code varied} are the swept fields, in the order of {@link Solved#varied}. */
    public ItemSheetSink(OutputStream out, List<Field<?>> varied) {
        this.out = TerminalSink.writer(out);
        this.varied = varied;
    }

    @Override
    public void write(Solved row) throws IOException {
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

    private String title(Solved row) {
        Result result = row.result();
        StringBuilder title = new StringBuilder(result.policy() == null ? "No policy" : "Policy");
        if (!result.key().item().isEmpty()) {
            title.append(" for ").append(result.key());
        }
        for (int i = 0; i < varied.size(); i++) {
            title.append(", ")
                    .append(varied.get(i))
                    .append(" = ")
                    .append(Kind.NUMBER.show(row.varied().get(i)));
        }
        return title.toString();
    }

    private void writePolicy(Result result, Policy policy) throws IOException {
        figure("Order now", Kind.QUANTITY, result.orderNow());
        for (Column<Policy> column : ResultColumns.POLICY) {
            if (!column.name().equals("annual_cost")) {
                figure(column.heading(), column.kind(), column.cell(policy));
            }
        }
        DemandUsed demand = result.demand();
        if (demand != null) {
            figure(
                    "Demand a period",
                    Kind.TEXT,
                    demand.model() + ", mean " + Kind.QUANTITY.show(demand.mean()) + ", standard deviation "
                            + Kind.QUANTITY.show(demand.standardDeviation()));
        }
    }

    private void writeCost(@Nullable AnnualCost cost) throws IOException {
        if (cost == null) {
            return;
        }
        heading("Cost a year");
        for (Column<AnnualCost> part : ResultColumns.COST_PARTS) {
            if (part.cell(cost) instanceof Double amount && amount != 0) {
                figure(part.heading(), Kind.MONEY, amount);
            }
        }
        figure("Total", Kind.MONEY, cost.total());
    }

    private void writeBest(Result result) throws IOException {
        Policy best = result.best();
        if (best == null) {
            return;
        }
        heading("With every decision free");
        for (Column<Policy> column : ResultColumns.POLICY) {
            if (column.inTerminal()) {
                figure(column.heading(), column.kind(), column.cell(best));
            }
        }
        figure("Saving a year", Kind.MONEY, result.saving());
    }

    private void writeComparison(@Nullable Comparison comparison) throws IOException {
        if (comparison == null) {
            return;
        }
        heading("If the compared demand model is true");
        for (Column<Comparison> column : SolveColumns.COMPARISON) {
            figure(column.heading(), column.kind(), column.cell(comparison));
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
                Kind kind = figure.kind;
                rows.add(List.of(
                        figure.heading,
                        kind.show(measure.predicted()),
                        kind.show(measure.simulated()),
                        kind.show(measure.margin())));
            }
        }
        table(
                "Simulated for " + Kind.QUANTITY.show(simulation.years()) + " years, with 95% confidence intervals",
                rows,
                List.of(
                        main("measure", "Measure", Kind.TEXT, cells -> cells.get(0)),
                        main("predicted", "Predicted", Kind.NUMBER, cells -> cells.get(1)),
                        main("simulated", "Simulated", Kind.NUMBER, cells -> cells.get(2)),
                        main("margin", "+/-", Kind.NUMBER, cells -> cells.get(3))));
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
        Sink<T> table = new TerminalSink<>(out, columns, INDENT);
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

    private void figure(String label, Kind kind, @Nullable Object value) throws IOException {
        if (value != null) {
            line(INDENT
                    + TerminalText.pad(label, LABEL_WIDTH, false)
                    + TerminalText.pad(kind.show(value), FIGURE_WIDTH, true));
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
