package dev.restock.cli.internal.invocation;

import dev.restock.api.Field;
import dev.restock.planner.Restock;
import java.io.IOException;
import java.util.List;

/** One job of the command line. Picocli fills in its options before it runs. */
public interface Subcommand {
    /** Returns the fields that it takes as flags. */
    List<Field<?>> flags(Restock restock);

    ExitCode run(Invocation call) throws IOException;
}
