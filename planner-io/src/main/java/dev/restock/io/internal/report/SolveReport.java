package dev.restock.io.internal.report;

import dev.restock.io.internal.report.Page.Section;
import dev.restock.io.internal.report.Page.Tile;
import dev.restock.io.internal.write.Column;
import dev.restock.io.internal.write.ExplanationColumns;
import dev.restock.io.internal.write.Solved;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the rows of {@code solve} as they stream by, keeping no more than the page shows. */
public final class SolveReport {
    /** The number of rows, from the first, whose explanation is shown. Each takes many solves to work out. */
    public static final int EXPLAINED_ROWS = 1000;

    private static final String ORDER_NOW = "Order now";
    private static final String FAILED = "Needs attention";

    private final List<Column<Solved>> columns;
    private final boolean sweep;
    private final Grid<Solved> grid;
    private final Totals totals = new Totals();
    private final Map<Integer, Solved> ordered = new LinkedHashMap<>();
    private final Map<Integer, Solved> failed = new LinkedHashMap<>();
    private long rows;

    /**
     * Starts the report.
     *
     * @param sweep whether the rows are alternatives, which must not be summed or ordered
     */
    public SolveReport(List<Column<Solved>> columns, boolean sweep) {
        this.columns = columns;
        this.sweep = sweep;
        this.grid = new Grid<>(
                        columns.stream().filter(Column::inTerminal).toList(),
                        columns.stream()
                                .filter(column -> !column.inTerminal())
                                .filter(column -> !column.name().startsWith("cost_")
                                        || column.name().equals("cost_ratio"))
                                .toList())
                .filter(ORDER_NOW, row -> Totals.isOrdered(row.result()))
                .filter(FAILED, row -> row.result().status() == Status.ERROR);
    }

    /** Takes the next row. */
    public void add(Solved row) {
        totals.add(row.result(), null);
        if (Totals.isOrdered(row.result())) {
            keep(ordered, row);
        } else if (row.result().status() == Status.ERROR) {
            keep(failed, row);
        }
        grid.add(row, rows++ < EXPLAINED_ROWS ? detail(row) : null);
    }

    private void keep(Map<Integer, Solved> list, Solved row) {
        if (list.size() <= Section.MOST_ROWS && rows < Integer.MAX_VALUE) {
            list.put((int) rows, row);
        }
    }

    private static Detail detail(Solved row) {
        Policy policy = row.result().policy();
        Explanation explanation = row.explanation();
        Detail detail = new Detail().policy(policy);
        if (policy != null && explanation != null) {
            detail.leadTimes(explanation.leadTimes(), policy)
                    .table("Constraints", SmallTable.of(explanation.constraints(), ExplanationColumns.CONSTRAINTS))
                    .table(
                            "Cost a year when one input is 1% higher",
                            SmallTable.of(explanation.sensitivities(), ExplanationColumns.SENSITIVITIES));
        }
        return detail;
    }

    /** Returns the report of the rows so far. */
    public Report report() {
        List<Section> sections = new ArrayList<>();
        if (totals.knowsStock() && !sweep && rows > 1) {
            sections.add(section(ORDER_NOW, totals.orderAdvice(), ordered, "order_now", "lead_time_days", "expedite"));
        }
        if (!failed.isEmpty()) {
            sections.add(section(FAILED, "These have no policy.", failed, "status", "note"));
        }
        List<Tile> tiles = rows == 1 ? List.of() : sweep ? List.of(totals.outcome("Cases solved")) : totals.tiles();
        return new Report(new Page(
                rows == 1 ? "Ordering policy" : "Ordering policies",
                Words.count(rows, sweep ? "case" : "item") + ", solved from given demand and costs",
                tiles,
                sections,
                null,
                grid));
    }

    private Section section(String title, String text, Map<Integer, Solved> list, String... names) {
        List<Column<Solved>> shown = Grid.pick(columns, "item", "location");
        shown.addAll(Grid.pick(columns, names));
        return Section.of(title, text, List.copyOf(list.keySet()), row -> Objects.requireNonNull(list.get(row)), shown);
    }
}
