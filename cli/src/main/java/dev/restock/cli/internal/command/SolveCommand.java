package dev.restock.cli.internal.command;

import dev.restock.api.DemandModel;
import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.Values;
import dev.restock.cli.internal.batch.ItemBatch;
import dev.restock.cli.internal.batch.ItemOptions;
import dev.restock.cli.internal.input.OptionGroups;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.output.ErpOptions;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.ReportOption;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.write.Columns;
import dev.restock.io.write.ErpRules;
import dev.restock.io.write.Report;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.RowWriter;
import dev.restock.io.write.table.SolveRow;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.request.CatalogueGoal;
import dev.restock.planner.result.Comparison;
import dev.restock.planner.result.Explanation;
import dev.restock.planner.result.Result;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
    private ErpOptions erp = new ErpOptions();

    @Mixin
    private CommandSpec goalOptions = OptionGroups.of(TextOptions.GOAL);

    @Mixin
    private ItemOptions input = new ItemOptions();

    @Override
    public ExitCode run(Invocation call) throws IOException {
        Format format = outputOptions.format();
        ItemBatch batch = input.read(call);
        refuseWhatTheFormatCannotHold(format, batch);
        refuseUnknownModel(call.restock());
        CatalogueGoal goal = OptionGroups.given(goalOptions).goal();
        List<Field<?>> varied = batch.sweep().fields();
        if (goal != null && (explain || compareModel != null || !varied.isEmpty())) {
            throw new InputException(
                    explain ? "--explain" : compareModel != null ? "--compare-model" : "--vary",
                    "",
                    "solves each item on its own, so it cannot keep a catalogue's target or budget. Leave one of them out.");
        }
        try (RunOutput output = outputOptions.open(call, erp.with(input.files()), report.file)) {
            output.madeFrom(input.files(), batch.common());
            batch.onReading(output::readAs);
            ErpRules rules = erp.rules(call, format);
            RowWriter<SolveRow> writer = rules != null
                    ? rules.open(output.out())
                    : format == Format.TABLE && (explain || batch.isSingleCase())
                            ? ResultTable.openItemSheets(output.out(), varied)
                            : output.rows(Columns.solve(varied, compareModel != null, explain));
            Report.SolveCollector pages =
                    report.file == null ? null : new Report.SolveCollector(varied, compareModel != null);
            ItemBatch.Receiver receiver = row -> {
                if (pages != null) {
                    pages.add(row);
                }
                writer.write(explain ? row : new SolveRow(row.result(), row.varied(), row.comparison(), null, null));
            };
            ItemBatch.CaseSolver solver = (index, item, values) -> solve(call.restock(), index, item, values);
            List<String> findings = goal != null
                    ? batch.runForGoal(goal, output.counts(), receiver)
                    : batch.run("Solving", solver, output.counts(), receiver);
            output.summarise(findings, "Solved", batch.noun());
            if (pages != null) {
                output.report(progress -> pages.report());
            }
            return output.finish(writer);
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

    private SolveRow solve(Restock restock, long index, Values item, List<Object> varied) {
        boolean reported = report.file != null && index < Report.SolveCollector.EXPLAINED_ROWS;
        Explanation explanation = explain || reported ? restock.explain(item) : null;
        Result result = explanation == null ? restock.solve(item) : explanation.result();
        Comparison comparison =
                compareModel == null || result.policy() == null ? null : restock.compare(item, compareModel);
        return new SolveRow(result, varied, comparison, explanation, null);
    }
}
