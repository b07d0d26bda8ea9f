package dev.restock.web.internal.week;

import dev.restock.web.internal.workspace.Workspace;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A check, with the change that each of its answers makes. */
record Doubt(Check check, List<Consumer<Workspace>> changes) {
    /**
     * Starts one without answers that concerns every supplier.
     *
     * @param detail tells it from others on the same subject, and from itself once the facts have changed
     */
    static Doubt of(Check.Kind kind, String subject, String detail, String text) {
        return new Doubt(
                new Check(kind, kind + "-" + Text.digest(subject + "\n" + detail), subject, text, List.of()),
                List.of());
    }

    Doubt answer(String label, Consumer<Workspace> change) {
        return new Doubt(
                new Check(
                        check.kind(),
                        check.id(),
                        check.subject(),
                        check.text(),
                        Stream.concat(check.answers().stream(), Stream.of(label))
                                .toList()),
                Stream.concat(changes.stream(), Stream.of(change)).toList());
    }
}
