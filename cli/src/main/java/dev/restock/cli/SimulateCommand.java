package dev.restock.cli;

import dev.restock.api.Field;
import dev.restock.io.internal.write.Format;
import dev.restock.io.internal.write.ItemSheetSink;
import dev.restock.io.internal.write.Sink;
import dev.restock.io.internal.write.SolveColumns;
import dev.restock.io.internal.write.Solved;
import dev.restock.planner.Restock;
import dev.restock.planner.result.Simulation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = {
            "Check a policy's predicted service and cost against an event simulation.",
            "Takes what solve takes. Each simulated figure has a 95%% confidence interval.",
            "",
            "  restock simulate item.toml --method operational"
        })
final class SimulateCommand implements Subcommand {
    private static final int LEAST_CYCLES = 100;
    private static final int MOST_CYCLES = 100_000_000;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same figures. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--cycles",
            paramLabel = "N",
            description = "The length of the run, in order cycles. Default: " + Restock.DEFAULT_CYCLES + ".")
    private int cycles = Restock.DEFAULT_CYCLES;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Mixin
    private ItemOptions input = new ItemOptions();

    @Override
    public List<Field<?>> flags(Restock restock) {
        return restock.fields();
    }

    @Override
    public Exit run(Call call) throws IOException {
        Format format = outputOptions.plainFormat();
        Counts.within("--cycles", cycles, LEAST_CYCLES, MOST_CYCLES);
        Cases cases = input.read(call);
        List<Field<?>> varied = cases.sweep().fields();
        try (Output output = outputOptions.open(call, input.files(), null)) {
            Sink<Solved> sink = format == Format.TABLE && cases.isSingleCase()
                    ? new ItemSheetSink(output.out(), varied)
                    : format.open(
                            output.out(),
                            SolveColumns.simulate(varied),
                            call.provenance(input.files(), cases.common()));
            Cases.Job simulate = (index, item, values) -> {
                Simulation simulation = call.restock().simulate(item, seed, cycles);
                return new Solved(simulation.result(), values, null, null, simulation);
            };
            return output.finish(sink, cases.run("Simulating", "Simulated", simulate, sink::write));
        }
    }
}
