package dev.restock.io.write.internal.report;

import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.write.internal.column.ExplanationColumns;
import dev.restock.io.write.internal.report.Page.Section;
import dev.restock.io.write.internal.report.Page.Tile;
import dev.restock.io.write.table.Column;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Policy;
import dev.restock.planner.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the rows of {@code solve} as they stream by, keeping no more than the page shows. */
public final class SolvePage {
    /** The number of rows, from the first, whose explanation is shown. Each takes many solves to work out. */
    public static final int EXPLAINED_ROWS = 1000;

    private static final String ORDER_NOW = "Order now";
    private static final String FAILED = "Needs attention";

    private final List<Column<SolveRow>> columns;
    private final boolean sweep;
    private final ItemGrid<SolveRow> grid;
    private final PolicyTotals totals = new PolicyTotals();
    private final Map<Integer, SolveRow> ordered = new LinkedHashMap<>();
    private final Map<Integer, SolveRow> failed = new LinkedHashMap<>();
    private long rows;

    /**
     * Starts the report.
     *
     * @param sweep whether the rows are alternatives, which must not be summed or ordered
     */
    public SolvePage(List<Column<SolveRow>> columns, boolean sweep) {
        this.columns = columns;
        this.sweep = sweep;
        this.grid = new ItemGrid<>(
                        columns.stream().filter(Column::inTerminal).toList(),
                        columns.stream()
                                .filter(column -> !column.inTerminal())
                                .filter(column -> !column.name().startsWith("cost_")
                                        || column.name().equals("cost_ratio"))
                                .toList())
                .filter(ORDER_NOW, row -> PolicyTotals.isOrdered(row.result()))
                .filter(FAILED, row -> row.result().status() == Status.ERROR);
    }

    /** Takes the next row. */
    public void add(SolveRow row) {
        totals.add(row.result(), null);
        if (PolicyTotals.isOrdered(row.result())) {
            keep(ordered, row);
        } else if (row.result().status() == Status.ERROR) {
            keep(failed, row);
        }
        grid.add(row, rows++ < EXPLAINED_ROWS ? detail(row) : null);
    }

    private void keep(Map<Integer, SolveRow> list, SolveRow row) {
        if (list.size() <= Section.MOST_ROWS && rows < Integer.MAX_VALUE) {
            list.put((int) rows, row);
        }
    }

    private static ItemDetail detail(SolveRow row) {
        Policy policy = row.result().policy();
        Explanation explanation = row.explanation();
        ItemDetail detail = new ItemDetail().policy(policy);
        if (policy != null && explanation != null) {
            detail.leadTimes(explanation.leadTimes(), policy)
                    .table("Constraints", SmallTable.of(explanation.constraints(), ExplanationColumns.CONSTRAINTS))
                    .table(
                            "Cost a year when one input is 1% higher",
                            SmallTable.of(explanation.sensitivities(), ExplanationColumns.SENSITIVITIES));
        }
        return detail;
    }

    /** Returns the page of the rows so far. */
    public Page page() {
        List<Section> sections = new ArrayList<>();
        if (totals.knowsStock() && !sweep && rows > 1) {
            sections.add(section(ORDER_NOW, totals.orderAdvice(), ordered, "order_now", "lead_time_days", "expedite"));
        }
        if (!failed.isEmpty()) {
            sections.add(section(FAILED, "These have no policy.", failed, "status", "note"));
        }
        List<Tile> tiles = rows == 1 ? List.of() : sweep ? List.of(totals.outcome("Cases solved")) : totals.tiles();
        return new Page(
                rows == 1 ? "Ordering policy" : "Ordering policies",
                Words.count(rows, sweep ? "case" : "item") + ", solved from given demand and costs",
                tiles,
                sections,
                null,
                grid);
    }

    private Section section(String title, String text, Map<Integer, SolveRow> list, String... names) {
        List<Column<SolveRow>> shown = ItemGrid.pick(columns, "item", "location");
        shown.addAll(ItemGrid.pick(columns, names));
        return Section.of(title, text, List.copyOf(list.keySet()), row -> Objects.requireNonNull(list.get(row)), shown);
    }
}
