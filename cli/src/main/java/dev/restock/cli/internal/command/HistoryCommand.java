package dev.restock.cli.internal.command;

import dev.restock.api.Field;
import dev.restock.cli.internal.input.HistoryOptions;
import dev.restock.cli.internal.invocation.ExitCode;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.cli.internal.invocation.Subcommand;
import dev.restock.cli.internal.output.OutputOptions;
import dev.restock.cli.internal.output.RunOutput;
import dev.restock.cli.internal.output.StatusCounts;
import dev.restock.io.read.HistoryFile;
import dev.restock.io.write.ResultTable;
import dev.restock.io.write.table.Format;
import dev.restock.planner.Restock;
import dev.restock.planner.fields.Fields;
import dev.restock.planner.history.ItemHistory;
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
        List<Path> files = input.files();
        try (RunOutput output = outputOptions.open(call, files, null)) {
            HistoryFile file = input.read(call, call.flags(), HistoryFile::read);
            StatusCounts counts = new StatusCounts("Listed", "item");
            for (ItemHistory item : file.history().items()) {
                String error = file.errors().get(item.key());
                if (error != null) {
                    counts.add(item.key(), Status.ERROR, error);
                } else {
                    counts.add(
                            item.key(), item.known().length == 0 ? Status.SKIPPED : Status.OK, StatusCounts.NO_SALES);
                }
            }
            return output.finish(
                    ResultTable.of(file),
                    format,
                    call.provenance(files, call.flags()),
                    counts.summarise(file.summary(), file.lostLines()));
        }
    }
}
