package dev.restock.cli.internal.input;

import dev.restock.api.InputException;
import dev.restock.cli.internal.invocation.FieldFlags;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.catalogue.Inspection;
import dev.restock.io.catalogue.internal.TextOptions;
import dev.restock.io.catalogue.internal.WorkspaceReader;
import dev.restock.io.reading.Reading;
import dev.restock.planner.Restock;
import dev.restock.planner.order.Orders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Takes the inputs of {@code order} from a workspace of {@code serve}. */
public final class WorkspaceOption {
    private static final String FLAG = "--workspace";

    @Option(
            names = FLAG,
            paramLabel = "DIR",
            description =
                    "Give what 'restock serve' proposes for this folder. A file that is named replaces the stored ones of its kind.")
    private @Nullable Path folder;

    /** Lets a command go without a history, which a workspace may hold. */
    public static final class OptionalHistory implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PositionalParamSpec history = command.positionalParameters().get(0);
            return command.remove(history)
                    .addPositional(
                            history.toBuilder().arity("0..*").required(false).build());
        }
    }

    /**
     * Returns whether a workspace is named.
     *
     * @throws InputException if neither a workspace nor a history is
     */
    public boolean isGiven(Invocation call) {
        if (folder == null && call.parsed().matchedPositionals().isEmpty()) {
            throw new InputException(
                    "", "HISTORY", "is missing. Name the sales, or a " + FLAG + ". See 'restock order --help'.");
        }
        return folder != null;
    }

    public Orders order(Invocation call, Restock planner, int horizonDays, Consumer<List<Reading>> readings) {
        WorkspaceReader reader = ServiceLoader.load(WorkspaceReader.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("", FLAG, "needs the module planner-web, which is not installed."));
        return reader.order(
                Objects.requireNonNull(folder), planner, replacements(call.parsed()), horizonDays, readings);
    }

    /** A setting that is given here could only be ignored, or give other orders than the page's. */
    private static Map<String, List<Path>> replacements(ParseResult parsed) {
        Map<String, List<Path>> files = new HashMap<>();
        if (!parsed.matchedPositionals().isEmpty()) {
            files.put("sales", parsed.matchedPositionals().get(0).getValue());
        }
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String kind = option.longestName().substring(2).replace('-', '_');
            if (Inspection.KINDS.contains(kind)) {
                files.put(kind, List.of(option.<Path>getValue()));
            } else if (FieldFlags.isField(option) || option.userObject() instanceof TextOptions.Option) {
                throw new InputException(
                        "",
                        option.longestName(),
                        "cannot be given with " + FLAG + ", which has its own settings. Set it on the page.");
            }
        }
        return files;
    }
}
