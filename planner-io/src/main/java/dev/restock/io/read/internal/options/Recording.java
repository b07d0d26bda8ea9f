package dev.restock.io.read.internal.options;

import dev.restock.api.InputException;
import dev.restock.io.read.internal.Answers;
import dev.restock.io.read.internal.Findings;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.reading.Reading;
import java.util.List;
import java.util.Locale;

/** Watches one table being read, and gives its reading. */
public final class Recording {
    private final String kind;
    private final String origin;
    private Findings findings = new Findings(Answers.NONE);

    public Recording(String kind, String origin) {
        this.kind = kind;
        this.origin = origin;
    }

    /**
     * Returns the settings to read with.
     *
     * @throws InputException if their profile is for another kind of table
     */
    public ReadSettings watch(ReadSettings options) {
        options.answers().requireKind(kind);
        return options.with(options.answers(), options.observer().andThen(started -> findings = started));
    }

    public Findings findings() {
        return findings;
    }

    /** Returns what has been found, in a table that was not refused. */
    public Reading reading() {
        return findings.reading(kind, origin, "");
    }

    /** Returns a kind of table as the list spells it, or throws {@link InputException}. */
    public static String kindAmong(List<String> kinds, String kind) {
        String name = kind.toLowerCase(Locale.ROOT).replace('-', '_');
        if (!kinds.contains(name)) {
            throw new InputException(
                    "", "", Words.quote(kind) + " is not a kind of table. Use " + String.join(", ", kinds) + ".");
        }
        return name;
    }
}
