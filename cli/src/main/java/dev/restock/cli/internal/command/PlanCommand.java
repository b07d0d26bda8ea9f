package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.cli.internal.input.CatalogueOptions;
import dev.restock.cli.internal.input.OrderBudgetOption;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.invocation.ThreadsOption;
import dev.restock.cli.internal.output.ErpOptions;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.ReportOption;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.RunSummary;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.write.ErpRules;
import dev.restock.io.write.Report;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.Provenance;
import dev.restock.planner.Restock;
import dev.restock.planner.result.Plan;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = {
            "Plan every item of a sales history: when to reorder, and how much.",
            "Only a lead time is required. Without costs, a lot covers 28 days and the fill rate is 95%%.",
            "",
            "  restock plan sales.csv --lead-time-days 14",
            "  restock plan sales.xlsx --items items.csv --output plan.xlsx --report plan.html"
        })
public final class PlanCommand implements Subcommand {
    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private ErpOptions erp = new ErpOptions();

    @Mixin
    private CatalogueOptions input = new CatalogueOptions();

    @Mixin
    private OrderBudgetOption budget = new OrderBudgetOption();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return CatalogueOptions.flags(restock);
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        Format format = outputOptions.format();
        Restock restock = call.restock().withThreads(threads.count());
        try (RunOutput output = outputOptions.open(call, erp.with(input.files()), report.file)) {
            ErpRules rules = erp.rules(call, format);
            Catalogue catalogue = input.read(call);
            Plan plan;
            try (Progress progress = new Progress(call.console(), "Planning")) {
                plan = restock.withProgress(progress).plan(budget.addTo(catalogue.request()));
            }
            StatusCounts counts = new StatusCounts("Planned", "item");
            plan.items().forEach(item -> counts.add(item.result()));
            RunSummary summary = counts.summarise(catalogue, plan.summary());

            Provenance provenance = call.provenance(input.files(), catalogue.common());
            output.report(() -> draw(call, restock, plan), provenance, summary);
            if (rules != null) {
                return output.commit(summary, rules.write(plan, output.out()));
            }
            return output.finish(ResultTable.of(plan), format, provenance, summary);
        }
    }

    private Report draw(Invocation call, Restock restock, Plan plan) {
        try (Progress progress = new Progress(call.console(), "Drawing")) {
            return Report.of(plan, restock, threads.count(), progress);
        }
    }
}
