package dev.restock.io.write;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.io.write.internal.report.BacktestPage;
import dev.restock.io.write.internal.report.FitPage;
import dev.restock.io.write.internal.report.OrderPage;
import dev.restock.io.write.internal.report.Page;
import dev.restock.io.write.internal.report.PlanPage;
import dev.restock.io.write.internal.report.SolvePage;
import dev.restock.io.write.table.FitRow;
import dev.restock.io.write.table.Provenance;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.Restock;
import dev.restock.planner.order.Orders;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A web page of results, with charts: one file that works offline. */
public final class Report {
    private final String command;
    private final List<String> ownSummary;
    private final Page page;

    private Report(String command, List<String> ownSummary, Page page) {
        this.command = command;
        this.ownSummary = ownSummary;
        this.page = page;
    }

    /**
     * Returns the report of a plan. Its charts take about as long to work out as the plan did.
     *
     * @param planner fits the mixture for each histogram
     * @param threads to work out the items' charts on
     * @param progress is told the share of them that is done, from any thread
     */
    public static Report of(Plan plan, Restock planner, int threads, DoubleConsumer progress) {
        return new Report("plan", plan.summary(), PlanPage.of(plan, planner, threads, progress));
    }

    /**
     * Returns the report of purchase orders.
     *
     * @param threads to work out the items' charts on
     * @param progress is told the share of them that is done, from any thread
     */
    public static Report of(Orders orders, int threads, DoubleConsumer progress) {
        return new Report("order", orders.summary(), OrderPage.of(orders, threads, progress));
    }

    /** Returns the report of a backtest. */
    public static Report of(Backtest backtest) {
        return new Report("backtest", backtest.summary(), BacktestPage.of(backtest));
    }

    /**
     * Returns the report of fits.
     *
     * @param samples the numbers behind each fit, in the same order
     */
    public static Report ofFits(List<FitRow> fits, List<double[]> samples) {
        return new Report("fit", List.of(), FitPage.of(fits, samples));
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @throws InputException if it cannot be written
     */
    public void write(Path file) {
        Destination.write(file, out -> write(out, Provenance.of(command), ownSummary));
    }

    /**
     * Writes the page and leaves the stream open.
     *
     * @param summary what was read, assumed and found
     */
    public void write(OutputStream out, Provenance provenance, List<String> summary) throws IOException {
        page.write(out, provenance, summary);
    }

    /** Collects the rows of {@code solve} as they stream by, and keeps no more than the page shows. */
    public static final class SolveCollector {
        /** The number of rows, from the first, whose explanation is shown. Each takes many solves to work out. */
        public static final int EXPLAINED_ROWS = SolvePage.EXPLAINED_ROWS;

        private final SolvePage page;

        /**
         * Starts the report.
         *
         * @param varied the swept fields, in the order of {@link SolveRow#varied}
         * @param compared whether rows have a comparison
         */
        public SolveCollector(List<Field<?>> varied, boolean compared) {
            page = new SolvePage(Columns.solve(varied, compared, false), !varied.isEmpty());
        }

        /** Takes the next row. */
        public void add(SolveRow row) {
            page.add(row);
        }

        /** Returns the report of the rows so far. */
        public Report report() {
            return new Report("solve", List.of(), page.page());
        }
    }
}
