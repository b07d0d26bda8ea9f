package dev.restock.cli.internal.output;

import dev.restock.api.InputException;
import dev.restock.cli.internal.input.InputFiles;
import dev.restock.cli.internal.invocation.Invocation;
import dev.restock.io.write.ErpRules;
import dev.restock.io.write.table.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a file of rules needs to know about the ERP that will import it. */
public final class ErpOptions {
    @Option(
            names = "--warehouse",
            paramLabel = "NAME",
            description = "In an odoo or erpnext file, the warehouse of items without a location.")
    private String warehouse = "";

    @Option(
            names = "--existing-rules",
            paramLabel = "FILE",
            description = "The ERP's export of its reordering rules, so that an import updates or keeps them.")
    private @Nullable Path existing;

    /** Returns the inputs and the export, so that none of them is overwritten. */
    public List<Path> with(List<Path> inputs) {
        return InputFiles.given(
                Stream.concat(inputs.stream(), Stream.ofNullable(existing)).toArray(Path[]::new));
    }

    /** Reads the export before any long work. Returns null if the format is not an ERP's. */
    public @Nullable ErpRules rules(Invocation call, Format format) {
        if (format.isErp()) {
            return ErpRules.of(format, warehouse, existing == null ? null : InputFiles.source(call, existing));
        }
        if (existing != null) {
            throw new InputException("--existing-rules", "", "is for an ERP's file. Give --format odoo or erpnext.");
        }
        return null;
    }
}
