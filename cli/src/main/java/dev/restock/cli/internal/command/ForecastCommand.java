package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.cli.internal.input.CatalogueOptions;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.OptionValues;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.invocation.ThreadsOption;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.cli.internal.terminal.Progress;
import dev.restock.io.catalogue.Catalogue;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.Format;
import dev.restock.planner.Restock;
import dev.restock.planner.result.Forecast;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = {
            "Forecast each item's demand by coming period, with its range.",
            "Takes what plan takes, and needs no field.",
            "",
            "  restock forecast sales.csv --events events.csv --output forecast.xlsx"
        })
public final class ForecastCommand implements Subcommand {
    @Option(
            names = "--horizon",
            paramLabel = "N",
            description =
                    "How many periods, from the one that holds today. Default: 28 days, 13 weeks, 12 months or 1 year.")
    private @Nullable Integer horizon;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private CatalogueOptions input = new CatalogueOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return CatalogueOptions.flags(restock);
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        Format format = outputOptions.plainFormat();
        Restock restock = call.restock().withThreads(threads.count());
        if (horizon != null) {
            OptionValues.within("--horizon", horizon, 1, Forecast.MOST_PERIODS);
        }
        try (RunOutput output = outputOptions.open(call, input.files(), null)) {
            Catalogue catalogue = input.read(call);
            int periods = horizon != null
                    ? horizon
                    : Forecast.usualHorizon(catalogue.sales().history().period());
            Forecast forecast;
            try (Progress progress = new Progress(call.console(), "Forecasting")) {
                forecast = restock.withProgress(progress).forecast(catalogue.request(), periods);
            }
            StatusCounts counts = new StatusCounts("Forecast", "item");
            forecast.items().forEach(item -> counts.add(item.key(), item.status(), String.join(" ", item.notes())));
            return output.finish(
                    ResultTable.of(forecast),
                    format,
                    call.provenance(input.files(), catalogue.common()),
                    counts.summarise(catalogue, forecast.summary()));
        }
    }
}
