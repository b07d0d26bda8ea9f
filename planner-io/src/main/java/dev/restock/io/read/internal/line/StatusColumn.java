package dev.restock.io.read.internal.line;

import dev.restock.io.read.internal.cell.Lexicon;
import dev.restock.io.read.internal.cell.Words;
import dev.restock.io.read.internal.format.Row;
import dev.restock.io.read.internal.table.Header;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A column of statuses or types, whose words say in any language whether a line is a sale. */
final class StatusColumn {
    /** The lexicon's lists of such words. */
    enum Meaning {
        VOID,
        UNDONE,
        RETURN,
        MOVEMENT,
        LIKELY_MOVEMENT,
        SALE,
        DONE,
        UNKNOWN
    }

    private static final Pattern NOT_A_SALE = Pattern.compile(
            "(?i)return|refund|credit|cancel|void|transfer|write.?off|scrap|adjust|purchase|receipt|vendor|supplier");

    /** A column with more values is no status. */
    private static final int MOST_VALUES = 1000;

    final int column;

    private final Header header;
    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Set<String> doubtful = new LinkedHashSet<>();
    private final Set<String> counted = new HashSet<>();
    private final boolean namesSales;
    private final boolean namesMovements;

    StatusColumn(Header header, int column, List<Row> sample) {
        this.header = header;
        this.column = column;
        namesSales = sample.stream().anyMatch(row -> meaning(row) == Meaning.SALE);
        namesMovements = sample.stream()
                .map(this::meaning)
                .anyMatch(Set.of(Meaning.MOVEMENT, Meaning.LIKELY_MOVEMENT)::contains);
    }

    Meaning meaning(Row row) {
        return meanings.size() < MOST_VALUES
                ? meanings.computeIfAbsent(row.raw(column), StatusColumn::meaningOf)
                : meaningOf(row.raw(column));
    }

    private static Meaning meaningOf(String text) {
        for (Meaning meaning : Meaning.values()) {
            if (Lexicon.orEmpty(meaning.name().toLowerCase(Locale.ROOT)).has(text)) {
                return meaning;
            }
        }
        // As in "Cancelled by customer".
        List<String> words = List.of(text.split("[^\\p{L}]+", -1));
        if (words.stream().anyMatch(Lexicon.of("hedge")::has)) {
            return Meaning.UNKNOWN;
        }
        return words.stream().anyMatch(Lexicon.of("undone")::has)
                ? Meaning.UNDONE
                : Lexicon.of("void").has(words.get(0)) || Lexicon.of("void").has(words.get(words.size() - 1))
                        ? Meaning.VOID
                        : Meaning.UNKNOWN;
    }

    /**
     * Returns what the cell says, or null for nothing.
     *
     * @param takesBack whether the line's quantity has the sign of a return
     */
    @Nullable
    Verdict judge(Row row, boolean takesBack) {
        return switch (meaning(row)) {
            case VOID, MOVEMENT -> Verdict.leftOutFor(header, row, column);
            // A cancellation is either the sale itself, marked later, or a second line that reverses it.
            case UNDONE -> takesBack ? Verdict.RETURN : Verdict.leftOutFor(header, row, column);
            case LIKELY_MOVEMENT -> namesSales ? Verdict.leftOutFor(header, row, column) : null;
            case RETURN -> Verdict.RETURN;
            case SALE -> Verdict.SALE;
            case DONE, UNKNOWN -> null;
        };
    }

    /** Takes note of a line that counts as a sale though no rule said so. */
    void count(Row row) {
        if (counted.size() == MOST_VALUES || !counted.add(row.raw(column)) || row.isBlank(column)) {
            return;
        }
        Meaning meaning = meaning(row);
        boolean suspect = (namesSales && namesMovements)
                || NOT_A_SALE.matcher(row.raw(column)).find();
        if (meaning == Meaning.LIKELY_MOVEMENT || (suspect && meaning != Meaning.SALE)) {
            doubtful.add(row.text(column));
        }
    }

    void describe(List<String> summary) {
        if (!doubtful.isEmpty()) {
            summary.add("Counted as sales lines whose " + header.name(column) + " is " + Words.list(doubtful)
                    + ". To leave them out: --where "
                    + Words.forShell(header.reference(column) + " != "
                            + doubtful.stream().limit(8).collect(Collectors.joining("|"))));
        }
    }
}
