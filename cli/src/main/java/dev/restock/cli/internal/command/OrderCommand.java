package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.cli.internal.input.CatalogueOptions;
import dev.restock.cli.internal.input.OrderBudgetOption;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.OptionValues;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.invocation.ThreadsOption;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.ReportOption;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.RunSummary;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.write.ErpOrders;
import dev.restock.io.write.Report;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.Wording;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.Provenance;
import dev.restock.planner.Restock;
import dev.restock.planner.order.OrderAlert;
import dev.restock.planner.order.Orders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "order",
        description = {
            "Say what to buy today, by supplier, with the reason for each line.",
            "Takes what plan takes, and needs each item's on_hand.",
            "",
            "  restock order sales.csv --items items.csv --open-orders open.csv --output orders.xlsx"
        })
public final class OrderCommand implements Subcommand {
    @Option(
            names = "--horizon-days",
            paramLabel = "N",
            description = "Add the later orders that are expected within this many days.")
    private int horizonDays;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private ReportOption report = new ReportOption();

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
        if (format == Format.ERPNEXT) {
            throw new InputException(
                    "--format", "", "erpnext holds rules, which plan writes. For orders, use odoo, csv or xlsx.");
        }
        Restock restock = call.restock().withThreads(threads.count());
        OptionValues.within("--horizon-days", horizonDays, 0, Orders.MOST_HORIZON_DAYS);
        try (RunOutput output = outputOptions.open(call, input.files(), report.file)) {
            Catalogue catalogue = input.read(call);
            Orders orders;
            try (Progress progress = new Progress(call.console(), "Ordering")) {
                orders = restock.withProgress(progress).order(budget.addTo(catalogue.request()), horizonDays);
            }
            StatusCounts counts = new StatusCounts("Planned", "item");
            orders.plan().items().forEach(item -> counts.add(item.result()));
            List<String> findings = new ArrayList<>(orders.plan().summary());
            findings.addAll(orders.summary());
            RunSummary summary = counts.summarise(catalogue, findings);
            long uncounted = orders.alerts().stream()
                    .filter(alert -> alert.kind() == OrderAlert.Kind.NO_STOCK_FIGURE)
                    .count();
            if (uncounted > 0) {
                output.warnIfQuiet("Nothing is ordered for " + Wording.count(uncounted, "item") + " without on_hand.");
            }

            Provenance provenance = call.provenance(input.files(), catalogue.common());
            output.report(() -> draw(call, orders), provenance, summary);
            return format == Format.ODOO
                    ? output.commit(summary, ErpOrders.writeOdoo(orders, output.out()))
                    : output.finish(ResultTable.of(orders), format, provenance, summary);
        }
    }

    private Report draw(Invocation call, Orders orders) {
        try (Progress progress = new Progress(call.console(), "Drawing")) {
            return Report.of(orders, threads.count(), progress);
        }
    }
}
