package dev.restock.io.internal.report;

import dev.restock.io.internal.write.Fitted;
import dev.restock.io.internal.write.Provenance;
import dev.restock.planner.Restock;
import dev.restock.planner.result.Backtest;
import dev.restock.planner.result.Plan;
import dev.restock.planner.result.PlannedItem;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** A report that is ready to be written. */
public final class Report {
    private final Page page;

    Report(Page page) {
        this.page = page;
    }

    /**
     * Returns the report of a plan.
     *
     * @param items the plan's, in its order; the caller may have added notes
     * @param planner fits the mixture for each histogram
     * @param threads to work out the items' charts on
     * @param progress is told the share of them that is done, from any thread
     */
    public static Report ofPlan(
            Plan plan, List<PlannedItem> items, Restock planner, int threads, DoubleConsumer progress) {
        return new Report(new PlanPage(plan, items, new PlanDetails(plan, planner, threads, progress)).page());
    }

    /** Returns the report of a backtest. */
    public static Report ofBacktest(Backtest backtest) {
        return new Report(BacktestPage.of(backtest));
    }

    /**
     * Returns the report of fits.
     *
     * @param samples the numbers behind each fit, in the same order
     */
    public static Report ofFits(List<Fitted> fits, List<double[]> samples) {
        return new Report(FitPage.of(fits, samples));
    }

    /**
     * Writes the page and leaves the stream open.
     *
     * @param summary what was read, assumed and found
     */
    public void write(OutputStream out, Provenance provenance, List<String> summary) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Report.class.getClassLoader(), Report.class.getPackageName())
                .render(
                        "report.jte",
                        Map.of("page", page, "provenance", provenance, "summary", summary),
                        new WriterOutput(writer));
        writer.flush();
    }
}
