package dev.restock.cli.internal.command;

import dev.restock.api.Estimator.Variances;
import dev.restock.api.Field;
import dev.restock.api.InputException;
import dev.restock.api.MixtureFit;
import dev.restock.api.PluginException;
import dev.restock.cli.internal.input.HistoryOptions;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.invocation.ThreadsOption;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.ReportOption;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.RunSummary;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.read.Samples;
import dev.restock.io.write.Report;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.FitRow;
import dev.restock.io.write.table.Format;
import dev.restock.io.write.table.Provenance;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemKey;
import dev.restock.planner.parallel.Workers;
import dev.restock.planner.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = {
            "Fit a mixture of two normal distributions to each item's demand.",
            "Takes a sales history, or one bare column of numbers. The lower BIC marks the better model.",
            "",
            "  restock fit sales.csv --variances separate --report fit.html"
        })
public final class FitCommand implements Subcommand {
    @Option(
            names = "--variances",
            paramLabel = "KIND",
            description = "common (default), as in the inventory model, or separate.")
    private Variances variances = Variances.COMMON;

    @Option(
            names = "--components",
            paramLabel = "N",
            description = "auto (default) fits one component where one would do; 2 always fits two.")
    private String components = "auto";

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Mixin
    private HistoryOptions input = new HistoryOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return List.of(Fields.PERIOD);
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        if (!components.equals("2") && !components.equalsIgnoreCase("auto")) {
            throw new InputException("", "--components", "'" + components + "' is not offered. Write auto or 2.");
        }
        Format format = outputOptions.plainFormat();
        List<Path> files = input.files();
        try (RunOutput output = outputOptions.open(call, files, report.file)) {
            Samples samples = input.read(call, call.flags(), Samples::read);
            List<FitRow> fits = fitAll(call, samples);
            StatusCounts counts = new StatusCounts("Fitted", "item");
            fits.forEach(fitted -> counts.add(fitted.key(), fitted.status(), fitted.note()));
            RunSummary summary = counts.summarise(samples.summary(), samples.lostLines());

            Provenance provenance = call.provenance(files, call.flags());
            output.report(() -> Report.ofFits(fits, List.copyOf(samples.byItem().values())), provenance, summary);
            return output.finish(ResultTable.ofFits(fits), format, provenance, summary);
        }
    }

    private List<FitRow> fitAll(Invocation call, Samples samples) {
        List<Map.Entry<ItemKey, double[]>> items = List.copyOf(samples.byItem().entrySet());
        try (Progress progress = new Progress(call.console(), "Fitting")) {
            return Workers.map(
                    threads.count(),
                    items.size(),
                    index -> {
                        ItemKey key = items.get(index).getKey();
                        return fit(
                                call.restock(),
                                key,
                                items.get(index).getValue(),
                                samples.errors().get(key));
                    },
                    progress);
        }
    }

    private FitRow fit(Restock restock, ItemKey key, double[] sample, @Nullable String error) {
        if (error != null) {
            return new FitRow(key, Status.ERROR, sample.length, null, error);
        }
        if (sample.length == 0) {
            return new FitRow(key, Status.SKIPPED, 0, null, StatusCounts.NO_SALES);
        }
        try {
            MixtureFit fit = components.equals("2")
                    ? restock.fitTwoComponents(sample, variances)
                    : restock.fit(sample, variances);
            return new FitRow(key, Status.OK, sample.length, fit, fit.note());
        } catch (InputException | PluginException e) {
            return new FitRow(key, Status.ERROR, sample.length, null, String.valueOf(e.getMessage()));
        }
    }
}
