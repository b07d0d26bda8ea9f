package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.cli.internal.input.HistoryOptions;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.io.internal.write.Format;
import dev.restock.io.internal.write.PeriodDemand;
import dev.restock.io.internal.write.Sink;
import dev.restock.io.read.HistoryFile;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
import dev.restock.planner.history.SalesHistory;
import dev.restock.planner.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "history",
        description = {
            "Show demand as it was read, by item and period.",
            "Each item starts at its first sale. A period whose demand is not known has no quantity.",
            "",
            "  restock history sales.csv --period month --output demand.csv"
        })
public final class HistoryCommand implements Subcommand {
    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private HistoryOptions input = new HistoryOptions();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return List.of(Fields.PERIOD);
    }

    @Override
    public ExitCode run(Invocation call) throws IOException {
        Format format = outputOptions.plainFormat();
        List<Path> files = List.of(input.file());
        try (RunOutput output = outputOptions.open(call, files, null)) {
            HistoryFile file = input.read(call, call.flags(), HistoryFile::read);
            SalesHistory history = file.history();
            Sink<PeriodDemand> sink =
                    format.open(output.out(), PeriodDemand.columns(history), call.provenance(files, call.flags()));
            StatusCounts counts = new StatusCounts("Listed", "item");
            for (ItemHistory item : history.items()) {
                String error = file.errors().get(item.key());
                List<PeriodDemand> rows = PeriodDemand.rows(history, item);
                if (error != null) {
                    counts.add(item.key(), Status.ERROR, error);
                } else {
                    counts.add(item.key(), rows.isEmpty() ? Status.SKIPPED : Status.OK, StatusCounts.NO_SALES);
                    sink.writeAll(rows);
                }
            }
            return output.finish(sink, counts.summarise(file.summary(), file.lostLines()));
        }
    }
}
