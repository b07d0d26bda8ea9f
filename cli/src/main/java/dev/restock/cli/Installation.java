package dev.restock.cli;

import dev.restock.planner.Restock;
import java.util.Objects;

/** The planner with the installed plugins. The commands get them from here and nowhere else. */
record Installation(Restock restock) {
    static Installation load() {
        return new Installation(Restock.load());
    }

    /** Returns the version in the jar's manifest, which classes in a folder do not have. */
    static String version() {
        return Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "development");
    }
}
