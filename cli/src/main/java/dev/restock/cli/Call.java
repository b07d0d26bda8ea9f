package dev.restock.cli;

import dev.restock.api.Values;
import dev.restock.io.internal.write.Provenance;
import dev.restock.planner.Restock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What a subcommand runs with. */
record Call(Console console, Restock restock, ParseResult parsed) {
    /** Options that name an input, or change only where results go or how fast they come. */
    private static final Set<String> NOT_SETTINGS =
            Set.of("--threads", "--quiet", "--output", "--report", "--format", "--items", "--settings");

    /** Returns the fields that were given as flags. */
    Values flags() {
        return FieldFlags.values(parsed);
    }

    Provenance provenance(List<Path> inputs, Values fields) {
        Map<String, String> settings = new TreeMap<>(fields.asText());
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (!FieldFlags.isField(option) && !NOT_SETTINGS.contains(option.longestName())) {
                String given = option.arity().max() == 0 ? "true" : String.join(" ", option.originalStringValues());
                settings.put(option.longestName(), given);
            }
        }
        return new Provenance(
                Installation.version(),
                parsed.commandSpec().name(),
                inputs.stream().map(Path::toString).toList(),
                settings);
    }
}
