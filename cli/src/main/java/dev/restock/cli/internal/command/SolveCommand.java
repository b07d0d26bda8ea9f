package dev.restock.cli.internal.command;

import dev.restock.api.DemandModel;
import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.batch.ItemBatch;
import dev.restock.cli.internal.batch.ItemOptions;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.ReportOption;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.RunSummary;
import dev.restock.cli.internal.output.WarehouseOption;
import dev.restock.io.internal.report.SolveReport;
import dev.restock.io.internal.write.Column;
import dev.restock.io.internal.write.ErpSink;
import dev.restock.io.internal.write.Format;
import dev.restock.io.internal.write.ItemSheetSink;
import dev.restock.io.internal.write.Provenance;
import dev.restock.io.internal.write.Sink;
import dev.restock.io.internal.write.SolveColumns;
import dev.restock.io.internal.write.Solved;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = {
            "Find policies from known demand and costs: one item, or a table of them.",
            "Fix order_quantity and reorder_point to price today's policy beside the best one.",
            "",
            "  restock solve --annual-demand 600 --demand-sd 7 --lead-time-days 28 --fill-rate 98%%",
            "  restock solve item.toml --vary order_cost=100,200,400",
            "  restock solve items.csv --output policies.csv"
        })
public final class SolveCommand implements Subcommand {
    @Option(
            names = "--explain",
            description = "Show the cost at each lead time, which constraints bind, and what each input does.")
    private boolean explain;

    @Option(
            names = "--compare-model",
            paramLabel = "MODEL",
            description = "Price each policy as if this demand model were true.")
    private @Nullable String compareModel;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private WarehouseOption warehouse = new WarehouseOption();

    @Mixin
    private ItemOptions input = new ItemOptions();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return restock.fields();
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        Format format = outputOptions.format();
        ItemBatch batch = input.read(call);
        refuseWhatTheFormatCannotHold(format, batch);
        refuseUnknownModel(call.restock());
        List<Field<?>> varied = batch.sweep().fields();
        List<Column<Solved>> columns = SolveColumns.solve(varied, compareModel != null);
        try (RunOutput output = outputOptions.open(call, input.files(), report.file)) {
            Provenance provenance = call.provenance(input.files(), batch.common());
            Sink<Solved> sink = sink(format, output.out(), batch, columns, provenance);
            SolveReport pages = report.file == null ? null : new SolveReport(columns, !varied.isEmpty());
            RunSummary summary = batch.run(
                    "Solving", "Solved", (index, item, values) -> solve(call.restock(), index, item, values), row -> {
                        if (pages != null) {
                            pages.add(row);
                        }
                        sink.write(
                                explain ? row : new Solved(row.result(), row.varied(), row.comparison(), null, null));
                    });
            return pages == null
                    ? output.finish(sink, summary)
                    : output.finish(sink, summary, provenance, pages::report);
        }
    }

    private void refuseWhatTheFormatCannotHold(Format format, ItemBatch batch) {
        if (explain && format != Format.TABLE && format != Format.JSON) {
            throw new InputException(
                    "--explain", "", "does not fit in " + format + ". Use --format table or json, or --report.");
        }
        if (format.isErp() && !batch.sweep().fields().isEmpty()) {
            throw new InputException(
                    "--vary",
                    "",
                    "gives several policies for an item, and " + format
                            + " takes one. Leave it out, or use --format csv.");
        }
        if (format.isErp() && batch.isSingleItem() && !batch.common().isSet(Fields.ITEM)) {
            throw batch.common().missing(Fields.ITEM, "The " + format + " file needs the item's code.");
        }
    }

    private void refuseUnknownModel(Restock restock) {
        List<String> installed = restock.plugins().all(DemandModel.class).stream()
                .map(DemandModel::name)
                .toList();
        if (compareModel != null
                && !installed.contains(compareModel.toLowerCase(Locale.ROOT).replace('_', '-'))) {
            throw new InputException(
                    "--compare-model",
                    "",
                    "the plugin '" + compareModel + "' is not installed. Add it, or use one of "
                            + String.join(", ", installed) + ".");
        }
    }

    private Sink<Solved> sink(
            Format format, OutputStream out, ItemBatch batch, List<Column<Solved>> columns, Provenance provenance)
            throws IOException {
        if (format.isErp()) {
            return new ErpSink<>(format, out, Solved::result, warehouse.name);
        }
        if (format == Format.TABLE && (explain || batch.isSingleCase())) {
            return new ItemSheetSink(out, batch.sweep().fields());
        }
        return format.open(out, explain ? SolveColumns.withExplanation(columns) : columns, provenance);
    }

    private Solved solve(Restock restock, long index, Values item, List<Object> varied) {
        boolean reported = report.file != null && index < SolveReport.EXPLAINED_ROWS;
        Explanation explanation = explain || reported ? restock.explain(item) : null;
        Result result = explanation == null ? restock.solve(item) : explanation.result();
        Comparison comparison =
                compareModel == null || result.policy() == null ? null : restock.compare(item, compareModel);
        return new Solved(result, varied, comparison, explanation, null);
    }
}
