package dev.restock.cli;

import dev.restock.api.Field;
import dev.restock.api.Values;
import dev.restock.io.internal.write.Format;
import dev.restock.io.internal.write.PluginListing;
import dev.restock.io.internal.write.Sink;
import dev.restock.planner.Restock;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plugins", description = "List the installed plugins, with their fields.")
final class PluginsCommand implements Subcommand {
    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return List.of();
    }

    @Override
    public Exit run(Call call) throws IOException {
        Format format = outputOptions.plainFormat();
        try (Output output = outputOptions.open(call, List.of(), null)) {
            Sink<PluginListing> sink = format == Format.TABLE
                    ? PluginListing.sheet(output.out())
                    : format.open(output.out(), PluginListing.columns(), call.provenance(List.of(), Values.NONE));
            sink.writeAll(PluginListing.rows(call.restock().plugins()));
            Exit exit = output.finish(sink, new Outcome(List.of(), List.of(), false));
            // Every command has printed the problems by now; only this one fails for them.
            return call.restock().plugins().problems().isEmpty() ? exit : Exit.SOME_FAILED;
        }
    }
}
