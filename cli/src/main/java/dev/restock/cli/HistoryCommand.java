package dev.restock.cli;

import dev.restock.api.Field;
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
final class HistoryCommand implements Subcommand {
    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private HistoryOptions input = new HistoryOptions();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return List.of(Fields.PERIOD);
    }

    @Override
    public Exit run(Call call) throws IOException {
        Format format = outputOptions.plainFormat();
        List<Path> files = List.of(input.file());
        try (Output output = outputOptions.open(call, files, null)) {
            HistoryFile file = input.read(call, call.flags(), HistoryFile::read);
            SalesHistory history = file.history();
            Sink<PeriodDemand> sink =
                    format.open(output.out(), PeriodDemand.columns(history), call.provenance(files, call.flags()));
            Tally tally = new Tally("Listed", "item");
            for (ItemHistory item : history.items()) {
                String error = file.errors().get(item.key());
                List<PeriodDemand> rows = PeriodDemand.rows(history, item);
                if (error != null) {
                    tally.add(item.key(), Status.ERROR, error);
                } else {
                    tally.add(item.key(), rows.isEmpty() ? Status.SKIPPED : Status.OK, Tally.NO_SALES);
                    sink.writeAll(rows);
                }
            }
            return output.finish(sink, tally.outcome(file.summary(), file.lostLines()));
        }
    }
}
