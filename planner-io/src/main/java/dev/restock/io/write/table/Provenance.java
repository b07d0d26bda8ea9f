package dev.restock.io.write.table;

import java.util.List;
import java.util.Map;

/**
 * What made a result. It holds no time, so the same call always gives the same file.
 *
 * @param version of the program
 * @param command such as {@code plan}
 * @param inputs the files that were read, as the user named them
 * @param settings the fields and options that were given, as text
 */
public record Provenance(String version, String command, List<String> inputs, Map<String, String> settings) {
    /** Returns the provenance of a call of this library, which names no inputs or settings. */
    public static Provenance of(String command) {
        // The version is in the jar's manifest, which classes in a folder do not have.
        String version = Provenance.class.getPackage().getImplementationVersion();
        return new Provenance(version == null ? "development" : version, command, List.of(), Map.of());
    }
}
